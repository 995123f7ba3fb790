package dev.crosslist.lists.uk;

import static dev.crosslist.lists.ListRow.values;

import dev.crosslist.files.TableRow;
import dev.crosslist.ids.ImoNumbers;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.TypeGuess;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one party of its rows, which repeat every combination of name, address, date and document.
 */
final class RowGroup {
  private static final Pattern OPENS_WITH_IMO = Pattern.compile("\\(?IMO(?: number)?:? (\\d{7})");

  /** Since 2022, ConList has a ship's particulars in its other information, under these labels. */
  private static final Pattern SHIP_LABEL =
      Pattern.compile("(?i)\\((?:IMO number|Type of ship)\\)");

  private RowGroup() {}

  static Party party(List<ListRow> rows, Notes notes) {
    ListRow first = rows.get(0);
    PartyBuilder party = TypeGuess.builder(first.place(), type(rows), notes, () -> typeGuess(rows));
    if (values(rows, Layout.TYPE).stream().map(TableRow::key).distinct().count() > 1) {
      notes.count("party whose rows differ in type", first.party());
    }
    names(rows, party);
    for (ListRow row : rows) {
      CompoundFields.address(
          party, i -> row.get("Address " + i), row.get("Postcode"), row.get("Country"));
    }
    pairs(
        rows,
        "Birth town",
        "Birth country",
        (town, country) -> CompoundFields.birthplaces(party, town, country));
    pairs(
        rows,
        "Passport",
        "Passport details",
        (number, details) -> NumberFields.add(party, IdKind.PASSPORT, number, details));
    pairs(
        rows,
        "National ID",
        "National ID details",
        (number, details) -> NumberFields.add(party, IdKind.NATIONAL_ID, number, details));
    for (SimpleField fact : SimpleField.values()) {
      if (fact != SimpleField.OTHER_INFORMATION) {
        values(rows, fact.tag).forEach(value -> fact.addTo(party, value));
      }
    }
    Set<String> references = new LinkedHashSet<>();
    values(rows, Layout.UNIQUE_ID).forEach(cell -> references.addAll(OtherInformation.split(cell)));
    prose(rows).forEach(cell -> references.addAll(OtherInformation.read(party, cell)));
    references.stream()
        .skip(1)
        .forEach(other -> party.identifier(Identifier.of(IdKind.LIST_REFERENCE, other, null)));
    return party.buildUk(
        references.stream().findFirst().orElse(first.party()),
        NumberFields.groupId(party, first.get(Layout.GROUP_ID)));
  }

  /** Before 2022 ships were listed as entities, and only their particulars give them away. */
  private static @Nullable String type(List<ListRow> rows) {
    return rows.stream()
        .filter(row -> row.get(Layout.TYPE) != null)
        .findFirst()
        .map(
            row ->
                isShip(row) && row.require(Layout.TYPE).equalsIgnoreCase("Entity")
                    ? "Ship"
                    : row.require(Layout.TYPE))
        .orElse(null);
  }

  private static TypeGuess typeGuess(List<ListRow> rows) {
    return TypeGuess.of(
        IntStream.rangeClosed(1, 6).mapToObj(i -> rows.get(0).get("Name " + i)),
        rows.stream().anyMatch(RowGroup::isShip)
            || prose(rows).stream().anyMatch(text -> SHIP_LABEL.matcher(text).find())
            || values(rows, SimpleField.IMO.tag).stream()
                .anyMatch(imo -> !Vocabulary.isPlaceholder(imo)),
        !values(rows, SimpleField.BIRTH_DATE.tag).isEmpty());
  }

  private static boolean isShip(ListRow row) {
    Matcher imo =
        OPENS_WITH_IMO.matcher(row.fields().getOrDefault(SimpleField.OTHER_INFORMATION.tag, ""));
    return row.get(SimpleField.SHIP_TYPE.tag) != null
        || (row.get(Layout.UNIQUE_ID) == null
            && imo.lookingAt()
            && ImoNumbers.isShips(imo.group(1)));
  }

  private static void names(List<ListRow> rows, PartyBuilder party) {
    Set<Name> seen = new HashSet<>();
    for (ListRow row : rows) {
      CompoundFields.name(
              party, i -> row.get("Name " + i), row.get("Name type"), row.get("Name quality"))
          .filter(seen::add)
          .map(name -> name.withId(row.place().rowId(row.get("Row ID"), party.notes())))
          .ifPresent(party::name);
    }
    pairs(
        rows,
        "Non-Latin name",
        "Non-Latin language",
        (name, language) -> CompoundFields.nonLatinName(party, name, language));
  }

  /** The older XML's "further information" mostly repeats a part of the other information. */
  private static List<String> prose(List<ListRow> rows) {
    List<String> prose = new ArrayList<>(values(rows, SimpleField.OTHER_INFORMATION.tag));
    for (String further : values(rows, "Further information")) {
      if (prose.stream().noneMatch(known -> known.contains(further))) {
        prose.add(further);
      }
    }
    return prose;
  }

  private static void pairs(
      List<ListRow> rows,
      String one,
      String other,
      BiConsumer<@Nullable String, @Nullable String> sink) {
    Set<List<String>> seen = new HashSet<>();
    for (ListRow row : rows) {
      if (seen.add(
          List.of(row.fields().getOrDefault(one, ""), row.fields().getOrDefault(other, "")))) {
        sink.accept(row.get(one), row.get(other));
      }
    }
  }
}
