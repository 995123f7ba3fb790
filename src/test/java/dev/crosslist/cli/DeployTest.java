package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.typesafe.config.ConfigFactory;
import dev.crosslist.publish.tables.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Keeps the definitions in deploy/ in step with the product. */
class DeployTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"databricks/job.json", "emr-serverless/stack.yaml", "google-cloud/schedule.tf"})
  void downloadsTheChosenLists(String file) throws IOException {
    CommandLine.ParseResult run = command("run", file);

    assertThat(run.hasMatchedOption("--fetch")).isTrue();
    assertThat(run.hasMatchedOption("--sources")).isTrue();
    assertThat(run.matchedOptionValue("--out", "")).endsWith("/output");
    assertThat(text(file)).contains(Main.class.getName());
  }

  @Test
  void databricksScreensAgainstWhatItHasJustPublished() throws IOException {
    String job = "databricks/job.json";
    JsonNode tasks = new ObjectMapper().readTree(text(job)).path("tasks");
    CommandLine.ParseResult screen = command("screen-file", job);

    assertThat(tasks.at("/1/depends_on/0/task_key").asText())
        .isNotEmpty()
        .isEqualTo(tasks.at("/0/task_key").asText());
    assertThat(screen.matchedOptionValue("--from", ""))
        .isEqualTo(command("run", job).matchedOptionValue("--out", ""));
    assertThat(List.of("--key-column", "--decisions")).allMatch(screen::hasMatchedOption);
  }

  @Test
  void bigQueryHasEveryTable() throws IOException {
    assertThat(list("(?<=tables = ).*", "google-cloud/bigquery.tf"))
        .containsExactlyElementsOf(Stream.of(TableName.values()).map(TableName::label).toList());
  }

  @Test
  void theBucketKeepsDownloadsAsLongAsTheJobDoes() throws IOException {
    int days = ConfigFactory.parseResources(Main.class, "crosslist.conf").getInt("fetch.keep-days");

    assertThat(text("google-cloud/storage.tf")).containsPattern("age += " + days + "\n");
  }

  private static CommandLine.ParseResult command(String name, String file) throws IOException {
    String[] arguments = list("\\[\\s*\"" + name + "\"[^]]*]", file);
    return new CommandLine(Main.class).parseArgs(arguments).subcommand();
  }

  /** Reads a list as JSON, with a Terraform variable as its own name. */
  private static String[] list(String pattern, String file) throws IOException {
    Matcher list = Pattern.compile(pattern).matcher(text(file));
    assertThat(list.find()).as("%s in %s", pattern, file).isTrue();
    return new ObjectMapper()
        .readValue(list.group().replaceAll(" (var\\.\\w+),", "\"$1\","), String[].class);
  }

  private static String text(String file) throws IOException {
    return Files.readString(Path.of("deploy", file));
  }
}
