package dev.crosslist.lists.watchlist;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.PlaceholderDates;
import dev.crosslist.files.Header;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.PartyType;
import dev.crosslist.tabular.Cells;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.RowNames;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the type of a watchlist's party, which its table need not state. */
final class WatchlistType {
  private static final Pattern VESSEL_HEADER = Pattern.compile("vessel|ship");

  private WatchlistType() {}

  /** Of the stated type, or else the one that the columns show, or else a guess from the name. */
  static PartyBuilder builder(List<WatchlistRow> rows, Notes notes) {
    Place place = rows.get(0).place();

    Optional<PartyType> type = shown(rows, notes);
    if (type.isPresent()) {
      return new PartyBuilder(place, type.get().label(), notes);
    }
    String name =
        rows.stream()
            .flatMap(row -> row.names().stream())
            .findFirst()
            .map(RowNames.Name::text)
            .orElseGet(() -> firstAlias(rows));
    notes.count("row without a type, guessed from its name", name);
    return PartyBuilder.ofGuessedType(place, name, notes);
  }

  /**
   * Why the rows cannot be one party, if so. Sheets that each number their rows from 1 would
   * otherwise turn a company into an alias.
   */
  static Optional<String> conflict(List<WatchlistRow> rows) {
    Map<PartyType, WatchlistRow> byType = new EnumMap<>(PartyType.class);
    Map<String, List<WatchlistRow>> byTable =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.place().file(), TreeMap::new, Collectors.toList()));
    for (List<WatchlistRow> own : byTable.values()) {
      WatchlistRow row = own.get(0);
      Optional<PartyType> type = shown(own, new Notes());
      type.ifPresent(known -> byType.putIfAbsent(known, row));
    }
    return byType.size() < 2
        ? Optional.empty()
        : Optional.of(
            "the id %s is also that of a party of another type. Ids must be unique across sheets and files"
                .formatted(rows.get(0).id()));
  }

  private static Optional<PartyType> shown(List<WatchlistRow> rows, Notes notes) {
    for (WatchlistRow row : rows) {
      String stated = row.layout().value(Field.TYPE, row.asRow());
      Optional<PartyType> type = Optional.ofNullable(stated).flatMap(Cells::partyType);
      if (type.isPresent()) {
        return type;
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
      return Optional.of(vessel ? PartyType.VESSEL : PartyType.ENTITY);
    } else if (hasImo) {
      return Optional.of(PartyType.VESSEL);
    } else if (row.nameParts().size() > 1
        || row.birthDates().stream().anyMatch(WatchlistType::isRealDate)) {
      return Optional.of(PartyType.INDIVIDUAL);
    }
    return Optional.empty();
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
