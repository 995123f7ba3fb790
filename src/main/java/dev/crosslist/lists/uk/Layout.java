package dev.crosslist.lists.uk;

import dev.crosslist.files.TableRow;
import dev.crosslist.files.WordTable;
import dev.crosslist.lists.Place;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The UK layouts that spread a party over rows, in the order of columns.txt. */
enum Layout {
  FCDO_CSV,
  CONLIST_36,
  CONLIST_29,
  XML_SINCE_2022,
  XML_BEFORE_2022;

  static final String UNIQUE_ID = "Unique ID";
  static final String GROUP_ID = "Group ID";
  static final String TYPE = "Type";
  static final String UNUSED = "unused";

  /** Without one of these, parties would be misnamed, mistyped or mixed up. */
  private static final Pattern ESSENTIAL =
      Pattern.compile("Unique ID|Group ID|Type|Name (?:\\d|type)|DOB|Regime|Other Information");

  private static final List<List<String>> TABLE = WordTable.rows(Layout.class, "columns.txt");

  /** The field that each column holds, by the column's {@link TableRow#key}. */
  Map<String, String> fields() {
    Map<String, String> fields = new HashMap<>();
    for (List<String> row : TABLE) {
      spellings(row).forEach(column -> fields.put(TableRow.key(column), row.get(0)));
    }
    return fields;
  }

  /** The essential columns that have a single spelling, and so can mark the header. */
  List<String> requiredColumns() {
    return TABLE.stream()
        .filter(row -> isEssential(row.get(0)) && spellings(row).size() == 1)
        .map(row -> spellings(row).get(0))
        .toList();
  }

  /** The columns that a header lacks, by field. */
  Map<String, String> missingFrom(List<String> header) {
    Map<String, String> missing = new LinkedHashMap<>();
    for (List<String> row : TABLE) {
      spellings(row).stream().findFirst().ifPresent(column -> missing.put(row.get(0), column));
    }
    Map<String, String> fields = fields();
    header.forEach(column -> missing.remove(fields.get(TableRow.key(column))));
    missing.remove(UNUSED);
    return missing;
  }

  /** How many of a header's columns are this layout's, less how many of its own are missing. */
  int fit(List<String> header) {
    Map<String, String> fields = fields();
    long known = header.stream().map(TableRow::key).filter(fields::containsKey).count();
    return (int) known - missingFrom(header).size();
  }

  static boolean isEssential(String field) {
    return ESSENTIAL.matcher(field).matches();
  }

  /** The reference that a party's rows share. */
  String party(Map<String, String> fields, Place place) {
    return this == FCDO_CSV
        ? place.require(UNIQUE_ID, fields.get(UNIQUE_ID))
        : Long.toString(place.number(GROUP_ID, fields.get(GROUP_ID)));
  }

  // The constants stand in the order of the table's columns.
  private List<String> spellings(List<String> row) {
    return Arrays.stream(row.get(ordinal() + 1).split(";", -1))
        .map(String::strip)
        .filter(column -> !column.isEmpty())
        .toList();
  }
}
