package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.TestSpark;
import dev.crosslist.bulk.Workplace;
import dev.crosslist.engine.Progress;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.InputTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A released folder whose columns and files are now read as participants. */
class UpgradeTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @TempDir Path folder;

  @Test
  void reopensNothingAndLogsOnlyWhatChangesLater() throws IOException {
    Workplace place = new Workplace(folder);
    Path input = folder.resolve("customers");
    copy("format-1-participants/customers", input);
    copy("format-1-participants/alerts", place.out());
    copy("format-1-alerts/lists", place.run());
    List<String> released = place.read("alerts.csv", "alert_id");
    Map<String, String> verdicts =
        place.read("alerts.csv", "customer_key").stream()
            .distinct()
            .collect(Collectors.toMap(key -> key, key -> "cleared"));
    long logged = place.table("customer_history").count();

    ScreeningRecord first = run(place, place.decide(verdicts, folder.resolve("decided.csv")));

    assertThat(place.read("alerts.csv", "alert_id", "status"))
        .containsAll(released.stream().map(id -> id + "|cleared").toList());
    assertThat(place.read("alerts.csv", "status", "customer_name", "role", "stake"))
        .contains(
            "cleared|Brightwater Mills Ltd|ubo_1|60%",
            "cleared|Harrowgate Tiles Ltd|owner|30%",
            "new|Harrowgate Tiles Ltd|director|",
            "cleared|Hasan Karvan|customer|",
            "new|Hasan Karvan|director|");
    assertThat(first.warnings()).noneMatch(warning -> warning.contains("repeated"));
    assertThat(place.table("customer_history").count()).isEqualTo(logged);

    Path customers = input.resolve("customers.csv");
    Files.writeString(customers, Files.readString(customers).replace("06/02/1981", "1981"));
    ScreeningRecord second = run(place, null);

    assertThat(place.read("alerts.csv", "status", "cause"))
        .filteredOn(alert -> alert.startsWith("reopened"))
        .containsExactly("reopened|ubo_1's birth date changed (added 1981; removed 1981-06-02)");
    assertThat(place.table("customer_history").count()).isEqualTo(logged + 2);
    assertThat(
            place
                .table("customer_history")
                .where("run_id = '" + second.runId() + "'")
                .select("customer_key", "change")
                .collectAsList())
        .map(row -> row.mkString(" "))
        .containsExactlyInAnyOrder("1 removed", "1 added");
  }

  private ScreeningRecord run(Workplace place, Path decisions) throws IOException {
    Map<Field, List<String>> columns =
        Map.of(Field.KEY, List.of("customer_id"), Field.NAME, List.of("name", "ubo_1_name"));
    ScreenFileSettings settings =
        new ScreenFileSettings(
            place.run().toString(),
            folder.resolve("customers").toString(),
            place.out().toString(),
            new InputTable.Options(columns, List.of(), null, InputTable.Purpose.SCREENING),
            List.of(),
            NameMatcher.ALERT_THRESHOLD,
            decisions == null ? null : decisions.toString(),
            null,
            Workplace.GUARDS);
    return new ScreenFileJob(TestSpark.session(), settings, new Progress(line -> {})).run();
  }

  private static void copy(String released, Path to) throws IOException {
    FileUtils.copyDirectory(RELEASED.resolve(released).toFile(), to.toFile());
  }
}
