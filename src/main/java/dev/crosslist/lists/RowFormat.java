package dev.crosslist.lists;

import dev.crosslist.engine.Joins;
import dev.crosslist.files.Cursor;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;

/** A format that spreads each party over rows, which may stand anywhere in its files. */
public interface RowFormat extends ListFormat {
  Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException;

  /** One party's rows, in the order of their lines. Empty for rows that lack their parent. */
  Optional<Party> party(List<ListRow> rows, Notes notes);

  @Override
  default JavaRDD<Party> read(ListReading reading) {
    JavaRDD<List<ListRow>> groups =
        Joins.group(
                reading.split(this::rows).keyBy(ListRow::party),
                new HashPartitioner(reading.partitions()))
            .values();
    return reading
        .map(groups, (rows, notes) -> party(ListRow.inOrder(rows), notes))
        .flatMap(party -> party.stream().iterator());
  }
}
