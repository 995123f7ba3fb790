package dev.crosslist.publish.tables;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.lists.Rejection;
import dev.crosslist.lists.SanctionsList;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** A row of {@code rejected}. Its columns are those of a {@link Rejection}. */
public record RejectedRow(
    String source,
    String file,
    @Nullable Long line,
    @Nullable String reference,
    String cause,
    String text)
    implements Serializable {
  public static Dataset<Row> rows(SparkSession spark, List<SanctionsList> lists) {
    List<RejectedRow> rows =
        lists.stream()
            .flatMap(
                list -> list.rejected().stream().map(record -> of(list.info().source(), record)))
            .toList();
    return Frames.of(spark, rows, RejectedRow.class).coalesce(1);
  }

  private static RejectedRow of(String source, Rejection record) {
    return new RejectedRow(
        source,
        record.file(),
        record.line() == 0 ? null : record.line(),
        record.reference(),
        record.cause(),
        record.text());
  }
}
