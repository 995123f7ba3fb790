package dev.crosslist.lists.csl;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.FileSet;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.RowFormat;
import dev.crosslist.lists.SavedDateOrder;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.VesselOrAircraftField;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The US Consolidated Screening List as CSV. Most of its rows repeat OFAC's lists and are left out,
 * or OFAC would count twice. The rest are the export controls of Commerce and State.
 */
public final class CslTable implements RowFormat {
  private static final long serialVersionUID = 1L;
  private static final List<String> ESSENTIAL = List.of("_id", "source", "name", "alt_names");
  private static final List<String> DATES = List.of("start_date", "end_date");

  /** The columns that become details, and their fields. */
  private static final Map<String, String> DETAILS =
      Map.of(
          "source", Detail.LIST,
          "entity_number", "Entity number",
          "federal_register_notice", "Federal Register notice",
          "end_date", "Ends on",
          "standard_order", "Standard order",
          "license_requirement", "Licence requirement",
          "license_policy", "Licence policy",
          "source_list_url", "List address",
          "source_information_url", "Information address",
          "ids", "Documents");

  private static final Map<String, VesselOrAircraftField> VESSEL =
      Map.of(
          "call_sign", VesselOrAircraftField.CALL_SIGN,
          "vessel_type", VesselOrAircraftField.VESSEL_TYPE,
          "gross_tonnage", VesselOrAircraftField.TONNAGE,
          "gross_registered_tonnage", VesselOrAircraftField.GROSS_TONNAGE,
          "vessel_flag", VesselOrAircraftField.FLAG,
          "vessel_owner", VesselOrAircraftField.OWNER);

  /** The columns whose cells list values with semicolons. */
  private static final Map<String, BiConsumer<PartyBuilder, String>> LISTS =
      Map.of(
          "programs",
          PartyBuilder::program,
          "addresses",
          (party, line) -> party.address(Address.ofLine(line)),
          "citizenships",
          (party, code) -> party.citizenship(country(code)),
          "nationalities",
          (party, code) -> party.nationality(country(code)),
          "dates_of_birth",
          PartyBuilder::birthDateField,
          "places_of_birth",
          PartyBuilder::birthplace);

  private static final List<String> COLUMNS =
      Stream.of(
              ESSENTIAL,
              DATES,
              List.of("type", "title", "remarks"),
              DETAILS.keySet(),
              VESSEL.keySet(),
              LISTS.keySet())
          .flatMap(Collection::stream)
          .distinct()
          .sorted()
          .toList();

  /** The legal scope of a listing, which is no part of the name. */
  private static final Pattern SUCCESSORS =
      Pattern.compile("(?i),? and (?:any|its) (?:successor|sub-?unit|subsidiar).*");

  /** The Entity List numbers the addresses that it lists without an occupant. */
  private static final Pattern ADDRESS_ONLY =
      Pattern.compile("(?i)address(?: no\\.?| number)?[ #:-]*\\d+\\.?");

  /** An entry for a subordinate starts with its parent's name. */
  private static final Pattern SUBORDINATE =
      Pattern.compile("(?i)\\bsubordinate (?:institution|entity)\\b[ :–-]*(.+)");

  @Override
  public String name() {
    return "Consolidated Screening List CSV";
  }

  @Override
  public String source() {
    return "CSL";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.countColumns(List.of("alt_names", "federal_register_notice", "source_list_url"))
        >= 2;
  }

  @Override
  public Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException {
    Input file = files.main();
    DateOrder.First order = SavedDateOrder.of(file, ESSENTIAL, "start_date", notes);
    Table table = ListRow.openTable(file, ESSENTIAL, notes);
    notes.compareColumns(table.header(), COLUMNS);
    return ListRow.fromTable(file, table, notes, (row, place) -> row(row, place, order));
  }

  private static Optional<ListRow> row(TableRow row, Place place, DateOrder.First order) {
    if (place.require("source", row.get("source")).contains("Treasury")) {
      return Optional.empty();
    }
    Map<String, String> fields = new HashMap<>();
    for (String column : COLUMNS) {
      fields.computeIfAbsent(column, row::get);
    }
    for (String column : DATES) {
      fields.computeIfPresent(column, (key, cell) -> iso(cell, order));
    }
    return Optional.of(new ListRow(place.require("_id", fields.get("_id")), place, fields));
  }

  @Override
  public List<Party> parties(List<ListRow> rows, Notes notes) {
    ListRow first = rows.get(0);
    Set<String> names = ListRow.values(rows, "name");
    boolean addressOnly =
        !names.isEmpty() && names.stream().allMatch(ADDRESS_ONLY.asMatchPredicate());
    String name =
        Stream.concat(names.stream(), ListRow.values(rows, "alt_names").stream())
            .findFirst()
            .orElse("");
    String stated = addressOnly ? PartyType.ENTITY.label() : first.get("type");
    PartyBuilder party =
        stated == null
            ? PartyBuilder.ofGuessedType(first.place(), name, notes)
            : new PartyBuilder(first.place(), stated, notes);
    for (ListRow row : rows) {
      String published = row.get("name");
      if (published != null) {
        name(party, published);
      }
      party.nameField(AliasType.ALSO_KNOWN_AS, AliasQuality.STRONG, row.get("alt_names"));
      party.program(StringUtils.substringBefore(row.require("source"), " - "));
      party.listedOn(row.get("start_date"));
      party.title(row.get("title"));
      party.remarks(row.get("remarks"));
      for (String column : COLUMNS) {
        add(party, column, row.get(column));
      }
    }
    if (addressOnly) {
      notes.count("entry that lists only an address, which is not screened as a name", name);
      return List.of(party.buildAddressOnly(source(), first.party()));
    }
    party.expectPrimaryName(first.party());
    return List.of(party.build(source(), first.party()));
  }

  private static void name(PartyBuilder party, String published) {
    if (ADDRESS_ONLY.matcher(published).matches()) {
      party.detail("Address-only entry", published);
      return;
    }
    String name = SUCCESSORS.matcher(published).replaceFirst("");
    if (!name.equals(published)) {
      party.vocabulary().keep("name", published);
    }
    party.nameField(AliasType.PRIMARY, AliasQuality.STRONG, name);
    Matcher subordinate = SUBORDINATE.matcher(name);
    if (subordinate.find()) {
      party.nameField(AliasType.ALSO_KNOWN_AS, AliasQuality.STRONG, subordinate.group(1));
    }
  }

  private static void add(PartyBuilder party, String column, @Nullable String cell) {
    if (cell == null) {
      return;
    }
    if (DETAILS.containsKey(column)) {
      party.detail(DETAILS.get(column), cell);
    } else if (VESSEL.containsKey(column)) {
      party.vesselOrAircraft(VESSEL.get(column), cell);
    } else if (LISTS.containsKey(column)) {
      BiConsumer<PartyBuilder, String> sink = LISTS.get(column);
      Stream.of(StringUtils.split(cell, ';'))
          .map(String::strip)
          .filter(value -> !value.isEmpty())
          .forEach(value -> sink.accept(party, value));
    }
  }

  private static String country(String code) {
    return Countries.namedOrCoded(code).orElse(code);
  }

  private static String iso(String cell, DateOrder.First order) {
    return WrittenDates.read(cell, order, WrittenDates::listingYear)
        .map(DateSpan::iso)
        .orElse(cell);
  }
}
