package dev.crosslist.launch;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import dev.crosslist.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The real scripts, with a Java that prints its arguments and a Maven that notes its calls. */
final class FakeCheckout {
  private static final String MAVEN =
      """
      echo "$*" >>maven.calls
      sleep "${BUILD_SECONDS:-0}"
      work=target jar=crosslist.jar
      [[ $* != *-Pspark4* ]] || work=target/spark4 jar=crosslist-spark4.jar
      last=${!#}
      if [[ $last == -Dmdep.outputFile=* ]]; then
        echo "$PWD/pom.xml" >"${last#*=}"
      else
        touch $work/crosslist-server.jar
        echo dev/crosslist/shaded/ >$work/$jar
      fi
      """;

  final Path home;
  final Path tools;

  FakeCheckout(Path folder) throws IOException {
    home = folder.toRealPath().resolve("my checkout");
    tools = folder.resolve("jdk/bin");
    for (String file : List.of("pom.xml", "conf/crosslist.conf", "src/main/Main.java")) {
      Files.createDirectories(home.resolve(file).getParent());
      Files.createFile(home.resolve(file));
    }
    Files.createDirectory(home.resolve("scripts"));
    try (Stream<Path> scripts = Files.list(Path.of("scripts"))) {
      for (Path script : scripts.toList()) {
        Files.copy(script, home.resolve(script), COPY_ATTRIBUTES);
      }
    }
    Executables.write(tools.resolve("mvn"), MAVEN);
    Executables.write(tools.resolve("javac"), "");
    installJava("17.0.15");
  }

  void installJava(String version) throws IOException {
    Executables.write(
        tools.resolve("java"),
        "[[ $1 != -version ]] || echo 'openjdk version \""
            + version
            + "\"' >&2\nprintf '%s\\n' \"$@\"");
  }

  Path installSpark(String coreJar) throws IOException {
    Path spark = home.resolveSibling("spark");
    Executables.write(spark.resolve("bin/spark-submit"), "printf '%s\\n' installed \"$@\"");
    Files.createFile(Files.createDirectory(spark.resolve("jars")).resolve(coreJar));
    return spark;
  }

  Script submit(String... arguments) {
    return Script.of(
            Stream.concat(Stream.of(home.resolve("scripts/spark-submit.sh")), Stream.of(arguments))
                .toArray())
        .in(home.getParent())
        .with("JAVA_HOME", tools.getParent())
        .with("PATH", tools + ":" + System.getenv("PATH"))
        .without("JAVA_TOOL_OPTIONS")
        .without("JDK_JAVA_OPTIONS")
        .without("_JAVA_OPTIONS")
        .with("SPARK_HOME", "")
        .with("CROSSLIST_SPARK", "")
        .with("CROSSLIST_MEMORY", "");
  }

  List<String> mavenCalls() throws IOException {
    Path calls = home.resolve("maven.calls");
    return Files.exists(calls) ? Files.readAllLines(calls) : List.of();
  }

  long builds() throws IOException {
    return mavenCalls().stream().filter(call -> call.contains("compile")).count();
  }
}
