package dev.crosslist.lists.xml;

import com.databricks.spark.xml.package$;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** The one call into spark-xml. */
final class SparkXml {
  private SparkXml() {}

  /** Takes the columns {@code line} and {@code xml}. Only the Spark 4 twin has work to do here. */
  static Dataset<Row> prepare(Dataset<Row> texts, StructType schema) {
    return texts;
  }

  /**
   * Fails on a record that does not fit, instead of giving nulls. Parsing one string spares the
   * code generation of {@code from_xml} for so wide a schema.
   */
  static Row record(Row prepared, StructType schema) {
    var options = new scala.collection.immutable.Map.Map1<>("mode", "FAILFAST");
    return package$.MODULE$.from_xml_string(prepared.getString(1), schema, options);
  }
}
