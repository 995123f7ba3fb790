package dev.crosslist.cli;

import dev.crosslist.Folders;
import dev.crosslist.Script;
import dev.crosslist.TestSpark;
import dev.crosslist.publish.Published;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Runs the command line in this process, on the shared session. */
final class Runs {
  static final Path US = Path.of("data/sdn.xml");
  static final Path UK = Path.of("data/UK-Sanctions-List.xml");

  private static Path sample;

  private Runs() {}

  /**
   * Fills the folder as a first {@code run(US, UK, folder)} would. Each JVM runs that only once.
   */
  static synchronized Path publishSample(Path folder) throws IOException {
    if (sample == null) {
      Path out = Files.createTempDirectory("sample");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(out.toFile())));
      run(US, UK, out).succeeded();
      sample = out;
    }
    FileUtils.copyDirectory(sample.toFile(), folder.toFile());
    return folder;
  }

  static Script.Result command(Object... words) {
    TestSpark.session();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
    int status =
        Main.execute(args, new PrintWriter(out), new PrintWriter(err), new PrintWriter(err));
    return new Script.Result(status, out.toString(), err.toString());
  }

  static Script.Result run(Path us, Path uk, Path out, Object... flags) {
    return command(
        Stream.concat(Stream.of("run", "--us", us, "--uk", uk, "--out", out), Stream.of(flags))
            .toArray());
  }

  /** The UK sample a day later: a Ref has changed, a party has gone, one is new, one is amended. */
  static Path nextUk(Path folder) throws IOException {
    String list =
        Files.readString(UK)
            .replace("<DateGenerated>01/12/2026", "<DateGenerated>02/12/2026")
            .replace(">RUS9001<", ">RUS9901<")
            .replace(">DPR9101<", ">DPR9901<")
            .replace(">99104<", ">99904<")
            .replace(">Tver</TownOfBirth>", ">Torzhok</TownOfBirth>");
    return Folders.write(folder.resolve("next-uk.xml"), list);
  }

  static Published open(Path folder) throws IOException {
    return Published.open(TestSpark.session(), Location.of(TestSpark.session(), folder.toString()));
  }

  /** A table as sorted JSON lines, without the time of the run. */
  static List<String> rows(Dataset<Row> table) {
    return table.drop("ingestion_timestamp").toJSON().collectAsList().stream().sorted().toList();
  }
}
