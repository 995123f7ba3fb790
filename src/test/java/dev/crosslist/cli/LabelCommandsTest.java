package dev.crosslist.cli;

import static dev.crosslist.cli.Runs.UK;
import static dev.crosslist.cli.Runs.US;
import static dev.crosslist.cli.Runs.command;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Folders;
import dev.crosslist.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code evaluate} and {@code train}, on the sample. */
class LabelCommandsTest {
  @TempDir static Path folder;
  private static Path run;
  private static Path labels;

  @BeforeAll
  static void publish() throws IOException {
    run = folder.resolve("run");
    labels = Files.copy(Path.of("data/links.csv"), folder.resolve("links.csv"));
    Runs.publishSample(run);
  }

  @Test
  void evaluateListsTheErrorsBesideTheRun() throws IOException {
    Script.Result result = command("evaluate", "--from", run, "--labels", labels).succeeded();

    assertThat(result.out()).containsPattern("Individual +0.9091 +1.0000 +0.9524 +10 +1 +0");
    assertThat(Files.readString(run.resolve("evaluation.csv")))
        .contains("false,UK-RUS9003,US-90010");
  }

  @Test
  void neitherWritesOverWhatItReads() throws IOException {
    Map<String, String> before = Folders.checksums(folder);

    for (Script.Result result :
        List.of(
            evaluateInto(labels),
            evaluateInto(run.resolve("matches.csv")),
            evaluateInto(run.resolve("run.json")),
            command("train", "--us", US, "--uk", UK, "--labels", labels, "--out", labels))) {
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("the output would replace this input");
    }
    assertThat(Folders.checksums(folder)).isEqualTo(before);
  }

  private static Script.Result evaluateInto(Path file) {
    return command("evaluate", "--from", run, "--labels", labels, "--out", file);
  }
}
