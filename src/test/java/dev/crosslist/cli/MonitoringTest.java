package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.DuckDb;
import dev.crosslist.Folders;
import dev.crosslist.Invented;
import dev.crosslist.Script;
import dev.crosslist.TestSpark;
import dev.crosslist.bulk.Workplace;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The weekly loop, from the command line. */
class MonitoringTest {
  private static final Party DORNOV = Invented.person("Ilya DORNOV").born("1962-11-23").us(1);
  private static final List<LinkedParty> FIRST_EDITION =
      List.of(
          in("E-1", DORNOV),
          in("E-2", Invented.company("VOLNATEK MARINE SUPPLY LLC").us(2)),
          in("E-2", Invented.company("Volnatek Marine Supply").uk("RUS0002", 2)),
          in("E-3", Invented.ship("NS ALDER").us(3)));
  private static final String CUSTOMERS =
      """
      key,Full name,dob
      1,Ilya Dornov,1962-11-23
      2,Volnatek Marine Supply,
      3,NS Alder,
      4,Teodora Brankovna,
      5,Ann Lee,
      """;

  @TempDir Path folder;
  private Workplace place;

  @Test
  void followsCustomersFromRunToRun() throws IOException, SQLException {
    place = Workplace.in(folder, FIRST_EDITION, Instant.now());
    Script.Result first = screen(CUSTOMERS + "5,Bo Lee,\n,Cy Lee,\n", "--fail-on-new");
    assertThat(first.status()).isEqualTo(4);
    assertThat(first.out()).startsWith("Alerts      3 new, 0 reopened, 0 open");
    assertThat(first.err())
        .contains("1 of the keys are repeated", "the key is blank in 1", "row 7");
    assertThat(place.read("alerts.csv", "customer_key", "party_ids", "dates_of_birth"))
        .containsExactlyInAnyOrder("1|US-1|1962-11-23", "2|UK-RUS0002; US-2|", "3|US-3|");
    List<String> ids = place.read("alerts.csv", "customer_key", "alert_id");

    Path decided = place.decide(Map.of("1", "cleared"), folder.resolve("decided.csv"));
    Files.writeString(
        decided, "new;A-404;cleared" + ";".repeat(29) + "\r\n", StandardOpenOption.APPEND);
    place.decide(Map.of("2", "confirmed"), place.out().resolve("alerts.csv"));
    Map<String, String> history = Folders.checksums(place.out().resolve("alert_history"));
    Script.Result second = screen(CUSTOMERS, "--decisions=" + decided, "--fail-on-new").succeeded();
    assertThat(second.out()).contains("0 new, 0 reopened, 1 open", "2 recorded, 1 rejected");
    assertThat(second.err()).contains("decided.csv, line 5: A-404 is not an alert_id");
    assertThat(Folders.checksums(place.out().resolve("alert_history")))
        .containsAllEntriesOf(history);

    List<LinkedParty> next = new ArrayList<>(FIRST_EDITION);
    next.set(
        0, in("E-1", Invented.person("Ilya DORNOV").born("1962-11-23").alias("Ilya DORN").us(1)));
    next.add(in("E-4", Invented.person("Teodora BRANKOVNA").us(4)));
    Workplace.in(folder, next, Instant.now());
    Script.Result third =
        screen(CUSTOMERS.replace("3,NS Alder,\n", ""), "--decisions=" + decided).succeeded();
    assertThat(third.out()).contains("1 new, 1 reopened, 0 open");
    assertThat(place.read("alerts.csv", "customer_key", "status", "decision", "cause"))
        .containsExactly(
            "4|new||first raised",
            "1|reopened||the entity's names changed (added Ilya DORN)",
            "2|confirmed|confirmed|decided by an analyst",
            "3|closed||the customer left the input");
    assertThat(place.read("alerts.csv", "customer_key", "alert_id")).containsAll(ids);
    answersTheAuditorsQuestions();

    movesToDeltaWithItsHistory();
  }

  /** With the queries of the manual. */
  private void answersTheAuditorsQuestions() throws IOException, SQLException {
    List<String> queries =
        Stream.of(Files.readString(Path.of("docs/monitoring.md")).split("```sql\n", -1))
            .skip(1)
            .map(block -> block.substring(0, block.indexOf("```")))
            .toList();
    assertThat(DuckDb.query(place.out(), queries.get(0).replace("1001", "3")))
        .hasSize(4)
        .allMatch(row -> row.matches(".*\\|U[KS]\\|.*"));
    assertThat(DuckDb.query(place.out(), queries.get(1).replace("1001", "1")))
        .map(row -> row.replaceFirst("[^|]*\\|[^|]*\\|", ""))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("new|"),
            row -> assertThat(row).startsWith("cleared|").contains("ana|see file"),
            row -> assertThat(row).startsWith("reopened|"));
  }

  private void movesToDeltaWithItsHistory() throws IOException {
    List<Row> earlier = place.table("alert_history").collectAsList();

    assertThat(screen(CUSTOMERS, "--format=delta", "--alert-threshold=0.9").succeeded().out())
        .contains("0 new, 2 reopened, 1 open");
    assertThat(screen(CUSTOMERS, "--source=UK", "--alert-threshold=0.9").succeeded().out())
        .contains("0 cleared, 1 confirmed, 3 closed");

    assertThat(delta("alert_history").collectAsList())
        .containsAll(earlier)
        .hasSize(earlier.size() + 5);
    assertThat(Runs.rows(delta("hits").select("Full_name", "party_id")))
        .containsExactly("{\"Full_name\":\"Volnatek Marine Supply\",\"party_id\":\"UK-RUS0002\"}");
    assertThat(screen(CUSTOMERS, "--format=parquet").err()).contains("holds Delta tables");
    assertThat(screen(CUSTOMERS, "--source=EU").err()).contains("no list \"EU\", only UK and US");
  }

  private Dataset<Row> delta(String table) {
    return TestSpark.session().read().format("delta").load(place.out().resolve(table).toString());
  }

  private Script.Result screen(String customers, String... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("screen-file", "--key-column=key", "--from", place.run()));
    words.addAll(List.of("--input", place.csv(customers), "--out", place.out()));
    words.addAll(List.of(flags));
    return Runs.command(words.toArray());
  }

  private static LinkedParty in(String entityId, Party party) {
    return LinkedParty.of(party, List.of(), entityId, Instant.EPOCH);
  }
}
