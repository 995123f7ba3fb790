package dev.crosslist.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.DuckDb;
import dev.crosslist.TestSpark;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.files.BadInputException;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableScreeningTest {
  private static final String CUSTOMERS =
      """
      SELECT id, IF(id % 1000 = 7, 'Ilya Dornov', 'Emily Thornton') AS name,
        DATE '1962-11-23' AS birth_date, array('a', 'b') AS tags, -1.5D AS `bal.ance`
      FROM range(1, 2501, 1, 1)
      """;

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "delta"})
  void keepsTheTypesAndOrderOfATable(String format, @TempDir Path folder) throws IOException {
    Workplace place = Workplace.in(folder);
    Path input = folder.resolve("customers");
    TestSpark.session().sql(CUSTOMERS).write().format(format).save(input.toString());

    place.screen(input);

    assertThat(place.read("hits.csv", "id", "row_number", "tags", "bal.ance"))
        .containsExactly("7|7|[a, b]|-1.5", "1007|1007|[a, b]|-1.5", "2007|2007|[a, b]|-1.5");
    Row hit = place.table().first();
    assertThat(hit.<String>getAs("reason")).endsWith("same birth date");
    assertThat(hit.getList(hit.fieldIndex("tags"))).containsExactly("a", "b");
  }

  @Test
  void screensADataFrameWithParticipants(@TempDir Path folder) throws IOException {
    SparkSession spark = TestSpark.session();
    Location run = Location.of(spark, Workplace.in(folder).run().toString());
    var lists = new SharedScreener(run, List.of(), NameMatcher.ALERT_THRESHOLD);
    Dataset<Row> table =
        spark
            .sql(CUSTOMERS.replace("2501, 1, 1", "2501, 1, 3"))
            .selectExpr(
                "*", "IF(id = 2008, 'Volnatek Marine Supply', NULL) AS ubo_1", "60D AS ubo_1_pct");

    try (Cache cache = new Cache()) {
      Dataset<Row> hits =
          BulkScreener.read(
                  Customers.of(table, "customers", Map.of()),
                  LocalDate.EPOCH,
                  cache,
                  new Progress(line -> {}))
              .screen(Sparks.context(spark).broadcast(lists))
              .hits();

      assertThat(hits.select("id", "row_number", "entity_id", "role").collectAsList())
          .map(row -> row.mkString(" "))
          .containsExactly(
              "7 7 E-US-1 customer",
              "1007 1007 E-US-1 customer",
              "2007 2007 E-US-1 customer",
              "2008 2008 E-US-3 ubo_1");
      assertThat(hits.where("role = 'ubo_1'").first().<String>getAs("reason"))
          .startsWith("ubo_1 Volnatek Marine Supply (stake 60%): ");
    }
  }

  @Test
  void readsTheTimestampsOfPandasAndPlaceholderDates(@TempDir Path folder) throws IOException {
    Workplace place = Workplace.in(folder);
    Path input = folder.resolve("customers [1].parquet");
    MessageType columns =
        MessageTypeParser.parseMessageType(
            "message m { required binary name (STRING); required int64 dob (TIMESTAMP(NANOS,false)); required int32 closed (DATE); }");
    try (var out =
        ExampleParquetWriter.builder(new org.apache.hadoop.fs.Path(input.toString()))
            .withType(columns)
            .build()) {
      out.write(
          new SimpleGroup(columns)
              .append("name", "Ilya Dornov")
              .append("dob", Duration.ofDays(LocalDate.of(1962, 11, 23).toEpochDay()).toNanos())
              .append("closed", (int) LocalDate.of(1, 1, 1).toEpochDay()));
    }

    place.screen(input);

    assertThat(place.read("hits.csv", "closed", "reason"))
        .singleElement()
        .asString()
        .startsWith("0001-01-01|")
        .endsWith("same birth date");
  }

  @Test
  void readsTheShortPagesOfDuckDb(@TempDir Path folder) throws IOException, SQLException {
    Workplace place = Workplace.in(folder);
    Path input = folder.resolve("customers.parquet");
    DuckDb.query(
        folder,
        "COPY (VALUES ('Emily Thornton', NULL), ('Ilya Dornov', DATE '1962-11-23'), ('Ann Lee', NULL)) TO '%s'"
            .formatted(input));

    place.screen(input, Map.of(Field.NAME, List.of("col0")));

    assertThat(place.read("hits.csv", "party_id", "col1")).containsExactly("US-1|1962-11-23");
  }

  @Test
  void namesTheDamagedPartOfATable(@TempDir Path folder) throws IOException {
    Workplace place = Workplace.in(folder);
    Path input = folder.resolve("customers");
    TestSpark.session().sql(CUSTOMERS).write().parquet(input.toString());
    Path part = input.resolve(input.toFile().list((any, name) -> name.startsWith("part-"))[0]);
    byte[] bytes = Files.readAllBytes(part);
    Arrays.fill(bytes, 4, 400, (byte) -1);
    Files.write(input.resolve("part-damaged.parquet"), bytes);

    assertThatThrownBy(() -> place.screen(input))
        .rootCause()
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("part-damaged.parquet: not readable as parquet");
  }

  @Test
  void screensAColumnThatOnlySomePartsHave(@TempDir Path folder) throws IOException {
    Workplace place = Workplace.in(folder);
    String input = folder.resolve("customers").toString();
    TestSpark.session().sql("SELECT 'Ilya Dornov' AS name").write().parquet(input);
    TestSpark.session()
        .sql("SELECT 'Volnatek Marine Supply LLC' AS company_name")
        .write()
        .mode("append")
        .parquet(input);

    place.screen(Path.of(input));

    assertThat(place.read("hits.csv", "party_id")).containsExactlyInAnyOrder("US-1", "US-3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "csv"})
  void numbersTheFilesOfAFolderInOrderOfName(String format, @TempDir Path folder)
      throws IOException {
    Workplace place = Workplace.in(folder);
    Path input = folder.resolve("customers");
    TestSpark.session()
        .sql(
            "SELECT id, 'Ilya Dornov' AS name, repeat(uuid(), 40 * id) AS padding FROM range(1, 7, 1, 3)")
        .write()
        .format(format)
        .option("header", "true")
        .save(input.toString());

    place.screen(input);

    assertThat(place.read("hits.csv", "id", "row_number"))
        .containsExactly("1|1", "2|2", "3|3", "4|4", "5|5", "6|6");
  }
}
