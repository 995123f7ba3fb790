package dev.crosslist.lists;

import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.struct;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.files.Cursor;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A format that spreads each party over rows, which may stand anywhere in its files. */
public interface RowFormat extends ListFormat {
  Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException;

  /**
   * Takes the rows of one reference, in the order of their lines. Gives no party for rows that lack
   * their parent, and several where the reference was reused.
   *
   * @throws dev.crosslist.files.BadInputException to reject the rows
   */
  List<Party> parties(List<ListRow> rows, Notes notes);

  /** As {@link #parties}, for rows in any order. */
  default List<Party> partiesOrReject(List<ListRow> unordered, Notes notes) {
    List<ListRow> rows = ListRow.inOrder(unordered);
    ListRow first = rows.get(0);
    return notes
        .rejections()
        .readOrReject(first.place(), () -> parties(rows, notes), first::party, first::text)
        .orElse(List.of());
  }

  @Override
  default Dataset<Row> read(ListReading reading) {
    record Keyed(String party, long line, @Serialized ListRow row) {}
    Dataset<Row> groups =
        reading
            .split(
                this::rows,
                Keyed.class,
                row -> new Keyed(row.party(), row.place().line(), row),
                "party")
            .groupBy("party")
            .agg(collect_list(struct("party", "line", "row")), min("line").as("line"));
    return reading.parse(
        groups,
        (group, notes) -> {
          List<ListRow> rows =
              group.<Row>getList(1).stream()
                  .map(row -> RowCodec.of(Keyed.class).fromRow(row).row())
                  .toList();
          return partiesOrReject(rows, notes);
        });
  }
}
