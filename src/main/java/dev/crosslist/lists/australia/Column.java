package dev.crosslist.lists.australia;

import dev.crosslist.files.TableRow;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The columns of both layouts. They are found by header, as the wider layout shifted them. */
enum Column {
  REFERENCE("Reference"),
  NAME("Name of Individual or Entity"),
  TYPE("Type"),
  NAME_TYPE("Name Type"),
  BIRTH_DATE("Date of Birth"),
  INFORMATION("Additional Information"),
  COMMITTEES("Committees"),
  BIRTHPLACE("Place of Birth"),
  CITIZENSHIP("Citizenship"),
  ADDRESS("Address"),
  LISTING("Listing Information"),
  CONTROL_DATE("Control Date"),
  ALIAS_STRENGTH("Alias Strength"),
  IMO("IMO Number"),
  INSTRUMENT("Instrument of Designation"),
  FINANCIAL_SANCTION("Targeted Financial Sanction"),
  TRAVEL_BAN("Travel Ban"),
  ARMS_EMBARGO("Arms Embargo"),
  MARITIME_RESTRICTION("Maritime Restriction");

  /** Without one of these, parties would be misnamed, mistyped or mixed up. */
  static final List<String> ESSENTIAL = headers(REFERENCE, COMMITTEES);

  static final List<String> NARROW_LAYOUT = headers(REFERENCE, CONTROL_DATE);
  static final List<String> WIDE_LAYOUT = headers(REFERENCE, MARITIME_RESTRICTION);
  static final Set<Column> MEASURES = EnumSet.range(FINANCIAL_SANCTION, MARITIME_RESTRICTION);

  final String header;

  /** The header as {@link TableRow#key} spells it. */
  final String key;

  Column(String header) {
    this.header = header;
    this.key = TableRow.key(header);
  }

  private static List<String> headers(Column first, Column last) {
    return EnumSet.range(first, last).stream().map(column -> column.header).toList();
  }
}
