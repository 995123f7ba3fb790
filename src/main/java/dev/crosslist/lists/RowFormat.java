package dev.crosslist.lists;

import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.struct;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.files.Cursor;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A format that spreads each party over rows, which may stand anywhere in its files. */
public interface RowFormat extends ListFormat {
  Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException;

  /** One party's rows, in the order of their lines. Empty for rows that lack their parent. */
  Optional<Party> party(List<ListRow> rows, Notes notes);

  @Override
  default Dataset<Row> read(ListReading reading) {
    record Keyed(String party, @Serialized ListRow row) {}
    Dataset<Row> groups =
        reading
            .split(this::rows, Keyed.class, row -> new Keyed(row.party(), row), "party")
            .groupBy("party")
            .agg(collect_list(struct("party", "row")));
    return reading.parse(
        groups,
        (group, notes) -> {
          List<ListRow> rows =
              group.<Row>getList(1).stream()
                  .map(row -> RowCodec.of(Keyed.class).fromRow(row).row())
                  .toList();
          return party(ListRow.inOrder(rows), notes);
        });
  }
}
