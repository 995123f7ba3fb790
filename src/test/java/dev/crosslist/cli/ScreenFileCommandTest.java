package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.TestSpark;
import dev.crosslist.bulk.Workplace;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ScreenFileCommandTest {
  @Test
  void takesColumnsAndTheThresholdFromFlagsOverTheConfiguration(@TempDir Path folder)
      throws IOException {
    TestSpark.session();
    Workplace place = Workplace.in(folder);
    Path input =
        place.csv(
            "Kunde,Geboren,Partner,Nr\nIlya Dornov,1962-11-23\nIlya Dornov,1990-01-05,NS Alder\n,1970\n");
    Path config =
        Files.writeString(
            folder.resolve("own.conf"),
            "screen-file.columns { name = Firma, birth-date = Geboren }");
    StringWriter summary = new StringWriter();

    int status =
        new CommandLine(new ScreenFileCommand())
            .setOut(new PrintWriter(summary))
            .setErr(new PrintWriter(new StringWriter()))
            .execute(
                "--from=" + folder.resolve("run"),
                "--input=" + input,
                "--out=" + place.out(),
                "--config=" + config,
                "--name-column=Kunde",
                "--name-column=Partner",
                "--key-column=Nr",
                "--encoding=mac-roman",
                "--alert-threshold=0.95");

    assertThat(status).isZero();
    assertThat(summary.toString())
        .contains(
            "Rows        3", "Unscreened  1", "Hits        2 on 2 of the rows", "Discounted  1");
  }
}
