package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Script;
import dev.crosslist.TestSpark;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.publish.RunRecord;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.snapshot.Snapshot;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Kills the real process as it publishes a second run, and checks what the next command finds. */
public final class Kills {
  /** Ways to catch a run in the act, by watching its folder. */
  public enum Moment {
    LOCKED(out -> entry(out, "_crosslist-lock-").isPresent()),
    STAGING(out -> inWork(out, "new/review.csv")),
    SWAPPING(out -> !Files.exists(out.resolve(RunRecord.FILE))),
    HALF_SWAPPED(out -> inWork(out, "old/report.html")),
    FIRST_DELTA_COMMIT(
        out ->
            Stream.of(TableName.values())
                .anyMatch(
                    table ->
                        Files.exists(
                            out.resolve(table.label() + "/_delta_log/00000000000000000001.json")))),
    COMMITTED(out -> inWork(out, "committed"));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Predicate<Path> reached;

    Moment(Predicate<Path> reached) {
      this.reached = reached;
    }
  }

  private final Path temp;
  private final String format;
  private final Path first;
  private final Path nextUk;
  private final List<List<String>> firstRows;

  public Kills(Path temp, String format) throws IOException {
    this.temp = temp;
    this.format = format;
    first = temp.resolve("first");
    nextUk = Runs.nextUk(temp);
    Runs.run(Runs.US, Runs.UK, first, "--format", format).succeeded();
    firstRows = latestRows(first);
  }

  /** Kills a run this long after the moment. Says what became of the folder. */
  public String strike(Moment moment, Duration delay) throws IOException {
    Path out = Files.createTempDirectory(temp, "out");
    PathUtils.copyDirectory(first, out);
    Script.Running running =
        Script.of(
                "scripts/spark-submit.sh",
                "run",
                "--us",
                Runs.US,
                "--uk",
                nextUk,
                "--out",
                out,
                "--format",
                format)
            .start();
    while (running.process().isAlive() && !moment.reached.test(out)) {
      LockSupport.parkNanos(200_000);
    }
    LockSupport.parkNanos(delay.toNanos());
    running.process().destroyForcibly();
    running.kill();

    assertThat(snapshotIds(out)).hasSize(57);
    boolean vouchedFor = Files.exists(out.resolve(RunRecord.FILE));
    // Bad input, so that this command does nothing but mend the folder.
    assertThat(Runs.run(temp.resolve("missing"), nextUk, out, "--format", format).err())
        .contains("no such file");
    assertThat(entry(out, "_crosslist-")).isEmpty();
    return (running.process().exitValue() == 0 ? "ended first, " : "killed, ")
        + (vouchedFor ? "whole, " : "mended, ")
        + checkWhole(out);
  }

  private String checkWhole(Path out) throws IOException {
    RunRecord record = Runs.open(out).record();
    for (Map.Entry<String, Long> file : record.files().entrySet()) {
      assertThat(out.resolve(file.getKey())).hasSize(file.getValue());
    }
    List<List<String>> rows = latestRows(out);
    if (record.previousRunId() == null) {
      assertThat(rows).isEqualTo(firstRows);
      assertThat(snapshotIds(out)).contains("UK-RUS9001");
      return "old run";
    }
    assertThat(rows).map(List::size).contains(57);
    assertThat(rows)
        .filteredOn(table -> table.toString().contains("RUS9901"))
        .hasSizeGreaterThanOrEqualTo(5);
    assertThat(snapshotIds(out)).contains("UK-RUS9901");
    return "new run";
  }

  /** As a reader finds them who knows nothing of run.json. */
  private List<List<String>> latestRows(Path out) {
    return Stream.of(TableName.values())
        .map(
            table ->
                Runs.rows(
                    TestSpark.session()
                        .read()
                        .format(format)
                        .load(out.resolve(table.label()).toString())))
        .toList();
  }

  private static List<String> snapshotIds(Path out) throws IOException {
    List<String> ids = new ArrayList<>();
    try (Snapshot snapshot =
        Snapshot.open(Snapshot.FILE, Files.newInputStream(out.resolve(Snapshot.FILE)))) {
      for (LinkedParty linked = snapshot.next(); linked != null; linked = snapshot.next()) {
        ids.add(linked.party().partyId());
      }
    }
    return ids;
  }

  private static boolean inWork(Path out, String file) {
    return entry(out, "_crosslist-run-").filter(work -> new File(work, file).exists()).isPresent();
  }

  private static Optional<File> entry(Path out, String prefix) {
    return Stream.of(out.toFile().listFiles())
        .filter(file -> file.getName().startsWith(prefix))
        .findAny();
  }
}
