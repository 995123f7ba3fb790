package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.crosslist.Crosslist;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkListsTest {
  @Test
  void linksAndScreensTheSampleInASessionThatUsesKryo(@TempDir Path folder) {
    String out = folder.toString();
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", "false")
            .config("spark.sql.shuffle.partitions", "2")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate()) {
      Crosslist crosslist = Crosslist.on(spark);
      Dataset<Row> people =
          spark.sql("SELECT 7 AS id, 'Dmitri Vetlugarov' AS name, DATE '1968-03-14' AS birth_date");

      LinkLists.saveLinks(
          crosslist, "../../data/sdn.xml", "../../data/UK-Sanctions-List.xml", people, out);
      LinkLists.saveHits(
          crosslist, "../../src/test/resources/released/format-1/parquet", people, out);

      Dataset<Row> links = spark.read().parquet(out + "/links");
      assertEquals(1, links.where("left_id = 'OWN-7' AND right_id = 'US-90001'").count());
      assertEquals(1, spark.read().parquet(out + "/hits").where("party_id = 'US-90001'").count());
    }
  }
}
