package dev.crosslist.lists.ofac.csv;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Ending;
import dev.crosslist.files.Grid;
import dev.crosslist.files.Header;
import dev.crosslist.files.Input;
import dev.crosslist.files.LenientRows;
import dev.crosslist.files.Lines;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.Rejection;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The records of one file of a set. */
final class PartRows implements Cursor<ListRow> {
  /** The field that tells which file a row is from. */
  static final String PART = "part";

  static final String REMARKS = "Remarks";
  private static final String NULL = "-0-";

  private final String file;
  private final Part part;
  private final LenientRows rows;
  private final Lines lines;
  private final Notes notes;
  private final Map<String, Integer> places = new HashMap<>();
  private final int width;

  static PartRows open(Input input, Part part, Notes notes) throws IOException {
    return LenientRows.open(
        input,
        part::fit,
        (row, cause) -> notes.rejections().add(Rejection.ofRow(input.name(), row, cause)),
        rows -> new PartRows(input, part, rows, notes));
  }

  private PartRows(Input input, Part part, LenientRows rows, Notes notes) {
    this.file = input.name();
    this.part = part;
    this.rows = rows;
    this.lines = rows.lines();
    this.notes = notes;
    Optional<Header> found = part.header(lines.head());
    Optional<Grid.Line> header = found.map(Header::line);
    List<String> names =
        header.map(Grid.Line::cells).orElse(part.columns()).stream().map(TableRow::key).toList();
    this.width = header.map(Grid.Line::width).orElse(names.size());
    for (String column : part.columns()) {
      if (!names.contains(TableRow.key(column))) {
        throw input.fault("the column \"" + column + "\" is missing");
      }
      places.put(column, names.indexOf(TableRow.key(column)));
    }
    found.ifPresentOrElse(lines::skipThrough, this::skipTitles);
  }

  @Override
  public @Nullable ListRow next() throws IOException {
    for (Grid.Line line = rows.next(width); line != null; line = rows.next(width)) {
      Optional<ListRow> row = rowOrReject(line);
      if (row.isPresent()) {
        return row.get();
      }
    }
    return null;
  }

  private Optional<ListRow> rowOrReject(Grid.Line line) {
    Place place = new Place(file, line.number());
    return notes
        .rejections()
        .readOrReject(
            place, () -> row(line, place), () -> null, () -> String.join(" | ", line.cells()));
  }

  private ListRow row(Grid.Line line, Place place) {

    Map<String, String> fields = new HashMap<>(Map.of(PART, part.name()));
    places.forEach(
        (column, at) -> {
          String cell = at < line.cells().size() ? line.cells().get(at) : "";
          String tidy = Text.tidy(cell);
          if (tidy != null && !tidy.equals(NULL)) {
            // Remarks may break off at a space, which the overflow does not repeat.
            fields.put(column, column.equals(REMARKS) ? cell : tidy);
          }
        });
    return new ListRow(Long.toString(place.number(Part.ID, fields.remove(Part.ID))), place, fields);
  }

  Ending ending() {
    return lines.ending();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** A row that has OFAC's nulls is a record whose id is damaged, and no title. */
  private void skipTitles() {
    lines
        .skipWhile(
            line ->
                !Part.isRecord(line)
                    && line.cells().stream().noneMatch(cell -> cell.strip().equals(NULL)))
        .forEach(title -> notes.count("title row passed over", String.join(",", title.cells())));
  }
}
