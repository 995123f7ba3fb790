package dev.crosslist.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Script;
import dev.crosslist.SixLists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.lang3.ArrayUtils;

/** What {@link Speed} can time, and the inputs that it needs, in out/benchmark. */
final class Works {
  private static final int TIMES = 10;
  private static final int NAMESAKES = 3000;
  private static final double SKEWED_SHARE = 0.05;

  private final Path home;
  private final Path shared;
  private final Path real;
  private final Path folder;
  private final Path out;
  private final Path published;

  interface Step<T> {
    T run() throws IOException, InterruptedException;
  }

  /**
   * @param baseline the name of the work that this one is compared with
   * @param command makes the input, which is not timed
   * @param accuracy lines about the output, where the right answers are known
   */
  record Work(
      String name, String baseline, String heap, Step<Script> command, Step<String> accuracy) {}

  Works(Path home, Path shared) {
    this.home = home;
    this.shared = shared;
    this.real = shared.resolve("lists/2025-xml");
    this.folder = home.resolve("out/benchmark");
    this.out = folder.resolve("out");
    this.published = folder.resolve("published");
  }

  /** All of them, where no name is given. */
  List<Work> named(List<String> names) {
    List<Work> all =
        List.of(
            new Work("floor", "", "2g", this::floor, () -> ""),
            onRealLists("run", () -> run(real, out)),
            onRealLists("run-cold", () -> run(real, out).with("CROSSLIST_QUICK_START", "off")),
            onRealLists("run-again", this::runAgain),
            onRealLists("run-six", () -> runSix(out)),
            onLargeLists("run-10x", 0),
            onLargeLists("run-10x-skew", NAMESAKES),
            new Work("screen-1m", "floor", "2g", () -> screen(published, customers(1)), () -> ""),
            new Work("screen-1m-six", "floor", "2g", this::screenSix, () -> ""),
            new Work(
                "screen-10m", "screen-1m", "2g", () -> screen(published, customers(10)), () -> ""),
            onSkewedCustomers("screen-1m-skew"));
    assertThat(all).as("the works").extracting(Work::name).containsAll(names);
    return all.stream().filter(work -> names.isEmpty() || names.contains(work.name)).toList();
  }

  /** Builds, and publishes the run that the inputs are made from and screened against. */
  void prepare() throws IOException, InterruptedException {
    Files.createDirectories(folder);

    run(real, published).run().succeeded();
  }

  Measure measure(Work work) throws IOException, InterruptedException {
    FileUtils.deleteDirectory(out.toFile());
    return Measure.of(work.command.run().with("CROSSLIST_MEMORY", work.heap), folder);
  }

  private static Work onRealLists(String name, Step<Script> command) {
    return new Work(name, "floor", "2g", command, () -> "");
  }

  private Work onLargeLists(String name, int namesakes) {
    Step<Path> lists =
        () -> generated(name, path -> LargeLists.write(published, TIMES, namesakes, path));
    Step<String> accuracy =
        () ->
            name
                + ":\n"
                + submit("evaluate", "--from", out, "--labels", lists.run().resolve("links.csv"))
                    .with("CROSSLIST_MEMORY", "4g")
                    .run()
                    .succeeded()
                    .out();
    return new Work(name, "run", "4g", () -> run(lists.run(), out), accuracy);
  }

  private Work onSkewedCustomers(String name) {
    Step<Path> file =
        () ->
            generated(
                name + ".csv",
                path -> CustomerFile.write(published, 1_000_000, SKEWED_SHARE, path));
    return new Work(
        name,
        "floor",
        "2g",
        () -> screen(published, file.run()),
        () -> name + ": " + CustomerFile.accuracy(file.run(), out.resolve("hits.csv")) + "\n");
  }

  private Script screenSix() throws IOException, InterruptedException {
    Path six = folder.resolve("published-six");
    runSix(six).run().succeeded();
    return screen(six, customers(1));
  }

  /** The benchmark's customers, unpacked, and so many times over. */
  private Path customers(int times) throws IOException {
    return generated(
        "customers-" + times + "m.csv",
        path -> CustomerFile.multiply(shared.resolve("customers-1m.csv.gz"), times, path));
  }

  /** A full collection now and then shows how much memory is in use, and costs a little time. */
  private Script screen(Path run, Path customers) {
    String collections = "spark.cleaner.periodicGC.interval=40s";
    return submit(
        "--conf",
        collections,
        "--",
        "screen-file",
        "--from",
        run,
        "--input",
        customers,
        "--out",
        out);
  }

  /** With the default JVM flags, and spark-xml beside Spark. */
  private Script floor() throws IOException {
    String spark = Files.readString(home.resolve("target/spark.classpath")).strip();
    String sparkXml =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(jar -> jar.matches(".*/(spark-xml|xmlschema-core|txw2)[^/]*"))
            .collect(Collectors.joining(File.pathSeparator));
    Path classes = generated("floor", path -> compile(shared.resolve("Floor.java"), spark, path));
    return Script.of(
        Path.of(System.getProperty("java.home"), "bin/java"),
        "-Xmx2g",
        "@" + home.resolve("scripts/spark.jvm-options"),
        "-Dspark.master=local[*]",
        "-cp",
        String.join(File.pathSeparator, classes.toString(), spark, sparkXml),
        "Floor",
        real.resolve("sdn.xml"),
        real.resolve("UK-Sanctions-List.xml"),
        out);
  }

  private static void compile(Path source, String classPath, Path to) {
    String[] options = {"-proc:none", "-cp", classPath, "-d", to.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
        .as("javac's status")
        .isZero();
  }

  /** As a scheduled job runs: into a folder that holds the run before. */
  private Script runAgain() throws IOException {
    FileUtils.copyDirectory(published.toFile(), out.toFile());
    return run(real, out, "--force");
  }

  private Script run(Path lists, Path to, String... flags) {
    Object[] words = {
      "run",
      "--us",
      lists.resolve("sdn.xml"),
      "--uk",
      lists.resolve("UK-Sanctions-List.xml"),
      "--out",
      to
    };
    return submit(Stream.concat(Stream.of(words), Stream.of(flags)).toArray());
  }

  private Script runSix(Path to) {
    List<Object> words = new ArrayList<>(List.of("run", "--out", to));
    SixLists.FILES.forEach(
        (code, file) -> words.addAll(List.of("--list", code + "=" + shared.resolve(file))));
    return submit(words.toArray());
  }

  private Script submit(Object... words) {
    return Script.of(ArrayUtils.addFirst(words, home.resolve("scripts/spark-submit.sh")));
  }

  /** Made once, and kept for later benchmarks. */
  private Path generated(String name, IOConsumer<Path> writer) throws IOException {
    Path path = folder.resolve(name);
    if (!Files.exists(path)) {
      Path unfinished = folder.resolve(name + ".new");
      writer.accept(unfinished);
      Files.move(unfinished, path);
    }
    return path;
  }
}
