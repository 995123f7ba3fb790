package dev.crosslist.bulk;

import dev.crosslist.engine.Jobs;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Cells;
import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Writes the screened batches, which come as one partition in the input's order. */
record AlertWriter(StructType input, Location folder) implements Serializable {
  /** Writes the CSV files, and counts as it goes. */
  RowTally writeCsv(JavaRDD<Screened> screened) {
    return screened.mapPartitions(batches -> List.of(writeCsv(batches)).iterator()).first();
  }

  void writeTables(SparkSession spark, JavaRDD<Screened> screened) {
    Jobs.runAll(
        List.of(
            () -> writeTable(spark, screened, Output.HITS, rows -> rows.hits().iterator()),
            () ->
                writeTable(
                    spark, screened, Output.DISCOUNTED, rows -> rows.discounted().iterator())));
  }

  private void writeTable(
      SparkSession spark,
      JavaRDD<Screened> screened,
      String table,
      FlatMapFunction<Numbered.Rows, Row> part) {
    JavaRDD<Row> hits =
        screened
            .mapPartitions(batches -> Streams.of(batches).map(new Numbered()::next).iterator())
            .flatMap(part);
    spark
        .createDataFrame(hits, Sheet.ofHits(input).schema())
        .write()
        .parquet(folder.resolve(table).address());
  }

  private RowTally writeCsv(Iterator<Screened> batches) throws IOException {
    Numbered numbered = new Numbered();
    try (Writer hits = Sheet.ofHits(input).startCsv(folder.resolve(Output.HITS_CSV));
        Writer discounted = Sheet.ofHits(input).startCsv(folder.resolve(Output.DISCOUNTED_CSV));
        Writer unscreened =
            Sheet.ofUnscreened(input).startCsv(folder.resolve(Output.UNSCREENED_CSV))) {
      while (batches.hasNext()) {
        Numbered.Rows rows = numbered.next(batches.next());
        write(rows.hits(), hits);
        write(rows.discounted(), discounted);
        write(rows.unscreened(), unscreened);
      }
    }
    return numbered.tally();
  }

  private static void write(List<Row> rows, Writer out) throws IOException {
    for (Row row : rows) {
      out.write(CsvOutput.line(Cells.forCsv(row)));
    }
  }
}
