package dev.crosslist.lists.xml;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;

/** The one call into spark-xml, which Spark 4 has built in. Replaces its twin under -Pspark4. */
final class SparkXml {
  private SparkXml() {}

  /** Parses the column {@code xml}. A record that does not fit fails, and gives no nulls. */
  static Dataset<Row> prepare(Dataset<Row> texts, StructType schema) {
    return texts.select(
        functions.col("line"),
        functions.from_xml(functions.col("xml"), schema, Map.of("mode", "FAILFAST")));
  }

  static Row record(Row prepared, StructType schema) {
    return prepared.getStruct(1);
  }
}
