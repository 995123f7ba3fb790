package dev.crosslist.lists.watchlist;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.PlaceholderDates;
import dev.crosslist.files.Header;
import dev.crosslist.lists.Notes;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.PartyType;
import dev.crosslist.tabular.Cells;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.RowNames;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the type of a watchlist's party, which its table need not state. */
final class WatchlistType {
  private static final Pattern VESSEL_HEADER = Pattern.compile("vessel|ship");

  private WatchlistType() {}

  /** The stated type, or else the one that the columns show, or else a guess from the name. */
  static PartyType of(List<WatchlistRow> rows, Notes notes) {
    for (WatchlistRow row : rows) {
      String stated = row.layout().value(Field.TYPE, row.asRow());
      Optional<PartyType> type = Optional.ofNullable(stated).flatMap(Cells::partyType);
      if (type.isPresent()) {
        return type.get();
      } else if (stated != null) {
        notes.count("unknown type", stated);
      }
    }
    WatchlistRow row =
        rows.stream().filter(any -> !any.names().isEmpty()).findFirst().orElse(rows.get(0));
    Optional<RowNames.Name> name = row.names().stream().findFirst();
    boolean hasImo =
        row.layout().of(Field.ID_NUMBER).stream()
            .anyMatch(id -> id.meaning().idKind() == IdKind.IMO && row.value(id.place()) != null);
    if (name.filter(RowNames.Name::isCompany).isPresent()) {
      boolean vessel = VESSEL_HEADER.matcher(Header.looseKey(name.get().columns())).lookingAt();
      return vessel ? PartyType.VESSEL : PartyType.ENTITY;
    } else if (hasImo) {
      return PartyType.VESSEL;
    } else if (row.nameParts().size() > 1
        || row.birthDates().stream().anyMatch(WatchlistType::isRealDate)) {
      return PartyType.INDIVIDUAL;
    }
    String text = name.map(RowNames.Name::text).orElseGet(() -> firstAlias(rows));
    notes.count("row without a type, guessed from its name", text);
    return NameMatcher.shipped().likelierKind(text, text) == NameKind.PERSON
        ? PartyType.INDIVIDUAL
        : PartyType.ENTITY;
  }

  private static String firstAlias(List<WatchlistRow> rows) {
    return rows.stream().flatMap(row -> row.aliases().stream()).findFirst().orElseThrow();
  }

  private static boolean isRealDate(String text) {
    return Cells.birthDate(text, DateOrder.First.DAY)
        .filter(date -> !PlaceholderDates.includes(date, LocalDate.now(ZoneOffset.UTC)))
        .isPresent();
  }
}
