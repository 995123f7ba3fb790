package dev.crosslist.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Markdown;
import dev.crosslist.Script;
import dev.crosslist.publish.tables.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of {@code mvn package}, unpacked outside the checkout. */
class ArchiveIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path sample;

  @BeforeAll
  static void unpackAndRunTheSampleWithoutSparkHome() throws Exception {
    home = Files.createDirectory(folder.resolve("my tools"));
    String archive = System.getProperty("crosslist.archive");
    Script.of("tar", "-xzf", archive, "--strip-components=1").in(home).run().succeeded();
    submit(folder).run().succeeded();
    sample = folder.resolve("out/sample");
  }

  @Test
  void runsOnTheSparkThatItWasBuiltFor() throws Exception {
    assertThat(ParquetRows.of(sample.resolve("matches"))).isNotEmpty();
    assertThat(sample.resolve("run.json"))
        .content()
        .contains('"' + org.apache.spark.package$.MODULE$.SPARK_VERSION() + '"');
  }

  @Test
  void itsDocsHaveNoDeadLinks() throws IOException {
    assertThat(home.resolve("docs/deploy.md")).exists();
    assertThat(Markdown.deadLinks(home)).isEmpty();
  }

  @Test
  void screensANameWithTheServersJar() throws Exception {
    Script screen =
        Script.of(
            home.resolve("scripts/crosslist"),
            "screen",
            "Dmitriy Vetlugarov",
            "--from",
            sample,
            "--json");

    assertThat(screen.run().out()).contains("US-90001");
  }

  @Test
  void givesTheSameRowsOnAStandaloneCluster() throws Exception {
    InstalledSpark spark = InstalledSpark.in(folder.resolve("spark"), sparkJars());
    Path elsewhere = Files.createDirectory(folder.resolve("cluster"));
    try (StandaloneCluster cluster = new StandaloneCluster(spark)) {
      Script submit =
          submit(
              elsewhere,
              "--master=" + cluster.start(),
              "--executor-cores=1",
              "--total-executor-cores=2",
              "--conf=spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
              "--conf=spark.scheduler.minRegisteredResourcesRatio=1",
              "--conf=spark.scheduler.maxRegisteredResourcesWaitingTime=120s",
              "--conf=spark.ui.enabled=false",
              "--");
      Script.Result result = spark.around(submit).run().succeeded();

      assertThat(cluster.executorLogs())
          .hasSize(2)
          .allMatch(log -> log.contains(InstalledSpark.LOG_MARK + " Finished task"));
      assertThat(result.err() + result.out()).doesNotContain(InstalledSpark.LOG_MARK, "log4j");
    }
    for (TableName table : TableName.values()) {
      assertThat(ParquetRows.of(elsewhere.resolve("out/sample").resolve(table.label())))
          .as(table.label())
          .containsExactlyInAnyOrderElementsOf(ParquetRows.of(sample.resolve(table.label())));
    }
  }

  /** A cluster's own copy of a class wins, however old, so the jar must relocate its copy. */
  @Test
  void sharesNoClassWithSpark() throws IOException {
    Set<String> shared = new HashSet<>();
    Set<String> own = classesIn(only(home.resolve("lib"), "crosslist(-spark4)?\\.jar"));
    for (Path jar : sparkJars()) {
      classesIn(jar).stream().filter(own::contains).forEach(shared::add);
    }
    assertThat(shared).isEmpty();
  }

  private static Script submit(Path from, String... arguments) {
    return Script.of(
            Stream.concat(Stream.of(home.resolve("scripts/spark-submit.sh")), Stream.of(arguments))
                .toArray())
        .in(from)
        .with("XDG_CACHE_HOME", folder.resolve("cache"))
        .with("CROSSLIST_QUICK_START", "off")
        .with("CROSSLIST_SPARK", "")
        .with("SPARK_HOME", "")
        .with("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m");
  }

  private static List<Path> sparkJars() throws IOException {
    String classpath = Files.readString(only(folder.resolve("cache"), "spark\\.classpath"));
    return Stream.of(classpath.strip().split(":")).map(Path::of).toList();
  }

  private static Path only(Path below, String name) throws IOException {
    try (Stream<Path> files = Files.walk(below)) {
      List<Path> found = files.filter(file -> file.getFileName().toString().matches(name)).toList();
      assertThat(found).hasSize(1);
      return found.get(0);
    }
  }

  private static Set<String> classesIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .collect(Collectors.toSet());
    }
  }
}
