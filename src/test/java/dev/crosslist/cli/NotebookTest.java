package dev.crosslist.cli;

import static dev.crosslist.cli.Runs.UK;
import static dev.crosslist.cli.Runs.US;
import static dev.crosslist.cli.Runs.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.Crosslist;
import dev.crosslist.InvalidInputException;
import dev.crosslist.Linkage;
import dev.crosslist.Markdown;
import dev.crosslist.PartyList;
import dev.crosslist.PublishedRun;
import dev.crosslist.ScreenOptions;
import dev.crosslist.Screening;
import dev.crosslist.TestSpark;
import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.publish.folder.DeltaTable;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.reflect.ClassTag;

/** The public API and the documented SQL, against what the commands write. */
class NotebookTest {
  private static final SparkSession SPARK = TestSpark.session();
  private static final Crosslist CROSSLIST = Crosslist.on(SPARK);

  @TempDir static Path temp;
  private static Path out;
  private static Path watchlist;
  private static Path customers;
  private static PublishedRun run;

  @BeforeAll
  static void publishTheSampleWithAWatchlist() throws IOException {
    out = temp.resolve("out");
    watchlist =
        Files.writeString(
            temp.resolve("own.csv"),
            "id,name,birth_date\n7,Dmitri Vetlugarov,1968-03-14\n8,Quillon Harbright,1980-02-20\n");
    customers =
        Files.writeString(
            temp.resolve("customers.csv"),
            """
            ref,holder,birth_date
            1,Dmitri Vetlugarov,1968-03-14
            2,Margaret Ellison,1975-09-02
            3,Dmitri Vetlugarov,1999-11-25
            4,???,1975-09-02
            5,Quillon Harbright,
            6,,1975-09-02
            7,Hasan Karvan,1991-07-30
            """);
    Runs.run(US, UK, out, "--list", "OWN=" + watchlist).succeeded();
    run = CROSSLIST.open(out.toString());
  }

  @Test
  void linksAsRunDoes() {
    try (PartyList own = CROSSLIST.watchlist("own", csv(watchlist));
        PartyList uk = CROSSLIST.read("UK", UK.toString());
        PartyList us = CROSSLIST.read("US", US.toString());
        Linkage linkage = CROSSLIST.link(List.of(own, uk, us))) {
      assertThat(rows(linkage.links()))
          .isEqualTo(rows(table(out, "links")))
          .anyMatch(link -> link.contains("OWN-7"));
      assertThat(rows(linkage.entities())).isEqualTo(rows(table(out, "entities")));
      assertThat(rows(own.names()))
          .hasSize(2)
          .isEqualTo(rows(table(out, "names").where("source = 'OWN'")));
    }
  }

  @Test
  void screensAsScreenFileDoes() {
    Path alerts = temp.resolve("alerts");
    Runs.command(
            "screen-file",
            "--from=" + out,
            "--input=" + customers,
            "--out=" + alerts,
            "--name-column=holder",
            "--key-column=ref")
        .succeeded();

    try (Screening screening = run.screen(csv(customers), Map.of("holder", "name", "ref", "key"))) {
      assertThat(texts(screening.hits())).isNotEmpty().isEqualTo(texts(table(alerts, "hits")));
      assertThat(texts(screening.discounted()))
          .isNotEmpty()
          .isEqualTo(texts(table(alerts, "discounted")));
      assertThat(texts(screening.unscreened().select("ref"))).containsExactly("4", "6");
      assertThat(screening.warnings()).anyMatch(warning -> warning.contains("unscreened()"));
    }
  }

  @Test
  void theSqlFunctionTellsNoAlertFromNotScreened() {
    csv(customers).createOrReplaceTempView("holders");
    run.registerFunction("alerts");
    CROSSLIST
        .open(out.toString(), ScreenOptions.defaults().withSources(List.of("UK")))
        .registerFunction("uk_alerts");

    assertThat(
            texts(
                SPARK.sql(
                    "SELECT ref, string(uk_alerts(holder).party_id) FROM holders WHERE ref < 7")))
        .containsExactly("1 [UK-RUS9001]", "2 []", "3 [UK-RUS9001]", "4 ", "5 []", "6 ");
    Dataset<Row> alerts = SPARK.sql("SELECT ref, holder, inline(alerts(holder)) FROM holders");
    try (Screening names =
        run.screen(csv(customers).drop("birth_date"), Map.of("holder", "name"))) {
      assertThat(rows(alerts)).isNotEmpty().isEqualTo(rows(names.hits().drop("row_number")));
    }
  }

  /** In local mode Spark never deserialises a broadcast. */
  @Test
  void theListsSurviveKryoWithoutARegistrator() throws IOException {
    SerializerInstance kryo = new KryoSerializer(new SparkConf(false)).newInstance();
    ClassTag<SharedScreener> type = ClassTag.apply(SharedScreener.class);
    SharedScreener lists = new SharedScreener(Location.of(SPARK, out.toString()), List.of(), 0.9);

    SharedScreener copy = kryo.deserialize(kryo.serialize(lists, type), type);

    assertThat(copy.get().alerts(Query.named("Quillon Harbright")))
        .map(Hit::partyId)
        .containsExactly("OWN-8");
  }

  @Test
  void refusesWhatWouldScreenNothing() {
    Dataset<Row> table = csv(customers);
    ScreenOptions defaults = ScreenOptions.defaults();
    String folder = out.toString();

    assertRefused(() -> CROSSLIST.open(temp.toString()), "no finished run");
    assertRefused(() -> CROSSLIST.open(folder, defaults.withSources(List.of("EU"))), "EU");
    assertRefused(() -> CROSSLIST.open(folder, defaults.withAlertThreshold(2)), "at most 1");
    assertRefused(() -> run.screen(table.drop("holder")), "no column \"name\"");
    assertRefused(() -> run.screen(table, Map.of("nobody", "name")), "nobody");
    assertRefused(() -> run.screen(table, Map.of("name", "holder")), "\"holder\" is no field");
    assertRefused(() -> run.screen(table.where("ref = 4"), Map.of("holder", "name")), "none of");
  }

  @Test
  void theDocumentedSqlRegistersATable() throws IOException {
    List<String> sql = Markdown.statements(Path.of("docs/api.md"), "CREATE TABLE");

    assertThat(rows(execute(sql, out))).isNotEmpty().isEqualTo(rows(table(out, "entities")));
    SPARK.sql("DROP TABLE sanctions_entities");
    assertThat(out.resolve("entities")).isNotEmptyDirectory();
  }

  @Test
  void theDocumentedSqlReadsDeltaAndItsHistory() throws IOException {
    Path delta = temp.resolve("delta");
    Dataset<Row> parties = table(out, "parties").select("party_id", "primary_name");
    new DeltaTable(SPARK, new Folder(Location.of(SPARK, delta.resolve("parties").toString())))
        .overwrite(parties, "a-run");
    List<String> register =
        Markdown.statements(Path.of("docs/api.md"), "CREATE TABLE").stream()
            .map(sql -> sql.replace("parquet", "delta").replace("entities", "parties"))
            .toList();
    List<String> history = Markdown.statements(Path.of("docs/operations.md"), "AS OF");

    assertThat(execute(register, delta).count()).isEqualTo(parties.count());
    assertThat(execute(history, delta).count()).isEqualTo(parties.count());
    SPARK.sql("DROP TABLE sanctions_parties");
  }

  /** Returns the last statement's rows. */
  private static Dataset<Row> execute(List<String> statements, Path folder) {
    List<Dataset<Row>> results =
        statements.stream()
            .<Dataset<Row>>map(sql -> SPARK.sql(sql.replace("/data/sanctions", folder.toString())))
            .toList();
    return results.get(results.size() - 1);
  }

  private static void assertRefused(Runnable call, String cause) {
    assertThatThrownBy(call::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  /** A blank cell is NULL to Spark's reader and empty to the command's. */
  private static List<String> texts(Dataset<Row> table) {
    return table.na().fill("").collectAsList().stream().map(row -> row.mkString(" ")).toList();
  }

  private static Dataset<Row> table(Path folder, String name) {
    return SPARK.read().parquet(folder.resolve(name).toString());
  }

  private static Dataset<Row> csv(Path file) {
    return SPARK.read().option("header", true).csv(file.toString());
  }
}
