package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.typesafe.config.ConfigFactory;
import dev.crosslist.publish.tables.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  void startsACommandThatExists(String file) throws IOException {
    CommandLine.ParseResult run =
        new CommandLine(Main.class).parseArgs(list("\\[\"run\".*]", file)).subcommand();

    assertThat(run.hasMatchedOption("--fetch")).isTrue();
    assertThat(run.matchedOptionValue("--out", "")).endsWith("/output");
    assertThat(text(file)).contains(Main.class.getName());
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

  private static String[] list(String pattern, String file) throws IOException {
    Matcher list = Pattern.compile(pattern).matcher(text(file));
    assertThat(list.find()).as("%s in %s", pattern, file).isTrue();
    return new ObjectMapper().readValue(list.group(), String[].class);
  }

  private static String text(String file) throws IOException {
    return Files.readString(Path.of("deploy", file));
  }
}
