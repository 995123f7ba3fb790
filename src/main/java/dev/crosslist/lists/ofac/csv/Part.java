package dev.crosslist.lists.ofac.csv;

import dev.crosslist.files.Grid;
import dev.crosslist.files.Header;
import dev.crosslist.files.Input;
import dev.crosslist.files.TableRow;
import dev.crosslist.lists.FileHead;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files of a set, with the column names of OFAC's specification. The files have no header. */
enum Part {
  MAIN(
      "sdn.csv",
      "sdn|prim",
      "ent_num,SDN_Name,SDN_Type,Program,Title,Call_Sign,Vess_type,Tonnage,GRT,Vess_flag,Vess_owner,Remarks"),
  ALIASES("alt.csv", "alt", "ent_num,alt_num,alt_type,alt_name,alt_remarks"),
  ADDRESSES(
      "add.csv",
      "add",
      "ent_num,Add_num,Address,City/State/Province/Postal Code,Country,Add_remarks"),
  COMMENTS("sdn_comments.csv", "comments", "ent_num,Remarks");

  static final List<Part> SIDES = List.of(ALIASES, ADDRESSES, COMMENTS);
  static final String ID = "ent_num";

  private static final Pattern NUMBER = Pattern.compile("\\s*\\d[\\d,]*(?:\\.0)?\\s*");

  final String usualName;
  private final Pattern nameWord;
  private final String columns;

  Part(String usualName, String nameWord, String columns) {
    this.usualName = usualName;
    this.nameWord = Pattern.compile("(?i)(?<![a-z])(?:" + nameWord + ")(?![a-z])");
    this.columns = columns;
  }

  List<String> columns() {
    return List.of(columns.split(",", -1));
  }

  boolean isNamedBy(Input file) {
    return nameWord.matcher(file.fileName()).find();
  }

  /** Tells a file by its first records, or by a header that someone has added. */
  static Optional<Part> of(FileHead head) {
    return Arrays.stream(values())
        .filter(part -> head.tables().stream().anyMatch(rows -> part.fit(rows) > 0))
        .findFirst();
  }

  /** Zero for rows that are not of this part. */
  int fit(List<Grid.Line> rows) {
    if (header(rows).isPresent()) {
      return 2;
    }
    // A majority of the first three, so that one broken record does not disguise the file.
    List<Grid.Line> records = rows.stream().filter(Part::isRecord).limit(3).toList();
    long shaped = records.stream().filter(this::hasShape).count();
    return shaped > 0 && 2 * shaped >= records.size() ? 1 : 0;
  }

  /**
   * One column more than the id is needed, and the two of the comments are in the main file too.
   */
  Optional<Header> header(List<Grid.Line> rows) {
    return Header.among(rows, columns())
        .filter(header -> header.named() >= Math.min(3, columns().size()));
  }

  static boolean isRecord(Grid.Line row) {
    return NUMBER.matcher(row.cells().get(0)).matches();
  }

  private boolean hasShape(Grid.Line row) {
    List<String> cells = row.cells();
    String third = cells.size() > 2 ? TableRow.key(cells.get(2)) : "";
    boolean twoNumbers = cells.size() > 1 && NUMBER.matcher(cells.get(1)).matches();
    return switch (this) {
      case MAIN ->
          cells.size() > 8
              && !twoNumbers
              && row.width() > 3
              && (cells.size() == 12 || isType(third));
      case ALIASES -> twoNumbers && third.matches("[afn]ka");
      case ADDRESSES -> twoNumbers && row.width() > 2 && row.width() <= 6;
      case COMMENTS -> row.width() == 2 && !twoNumbers;
    };
  }

  /** Organisations have no type, which the files write as "-0-". */
  private static boolean isType(String key) {
    return key.matches("0|individual|vessel|aircraft|entity");
  }
}
