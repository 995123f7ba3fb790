package dev.crosslist.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildOnFirstUseTest {
  private FakeCheckout checkout;

  @BeforeEach
  void checkOut(@TempDir Path folder) throws IOException {
    checkout = new FakeCheckout(folder);
  }

  @Test
  void leavesMavenAloneWhenNothingIsStale() throws Exception {
    checkout.submit().run().succeeded();
    List<String> firstUse = checkout.mavenCalls();

    Script.Result again = checkout.submit().run().succeeded();

    assertThat(checkout.mavenCalls()).hasSize(2).isEqualTo(firstUse);
    assertThat(again.err()).isEmpty();
  }

  @Test
  void recordsTheClassesOnceForAnyCommandButHelpUnlessSwitchedOff() throws Exception {
    Script.Result off =
        checkout.submit("evaluate").with("CROSSLIST_QUICK_START", "off").run().succeeded();
    Script.Result help = checkout.submit("evaluate", "--help").run().succeeded();
    Script.Result first = checkout.submit("evaluate").run().succeeded();
    Script.Result second = checkout.submit("evaluate").run().succeeded();

    assertThat(off.err() + off.out()).doesNotContain("Recording", "classes.jsa");
    assertThat(help.err()).isEmpty();
    assertThat(first.err()).contains("Recording");
    assertThat(second.err()).isEmpty();
    assertThat(second.out())
        .contains("-XX:SharedArchiveFile=" + checkout.home + "/target/classes.jsa");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:StartFlightRecording=filename=run.jfr",
    "JAVA_TOOL_OPTIONS, -Xss2m -javaagent:metrics.jar",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=profiling.options",
    "JDK_JAVA_OPTIONS, -XX:+FlightRecorder",
    "JDK_JAVA_OPTIONS, -Xss2m \"-agentpath:/my tools/profiler.so\"",
    "JDK_JAVA_OPTIONS, @profiling.options",
    "_JAVA_OPTIONS, -XX:FlightRecorderOptions=stackdepth=256",
    "_JAVA_OPTIONS, -agentlib:jdwp"
  })
  void neitherWritesNorUsesTheClassArchiveWithAnAgentOrARecording(String variable, String options)
      throws Exception {
    Script profiled = checkout.submit().with(variable, options);

    Script.Result first = profiled.run().succeeded();
    assertThat(first.out()).doesNotContain("classes.jsa");
    assertThat(checkout.home.resolve("target/classes.jsa")).doesNotExist();

    Script harmless = checkout.submit().with(variable, "-Xss2m -Dhttp.agent=me@example.org");
    assertThat(harmless.run().succeeded().out()).contains("classes.jsa");
    assertThat(profiled.run().succeeded().out()).doesNotContain("classes.jsa");
  }

  @Test
  void buildsAgainWhereABuildEndedBeforeItAddedTheLibraries() throws Exception {
    checkout.submit().run().succeeded();
    Files.writeString(checkout.home.resolve("target/crosslist.jar"), "dev/crosslist/cli/");

    checkout.submit().run().succeeded();

    assertThat(checkout.builds()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "conf/crosslist.conf", "src/main/Main.java"})
  void buildsAgainAfterAChangeTo(String file) throws Exception {
    checkout.submit().run().succeeded();
    Files.setLastModifiedTime(
        checkout.home.resolve(file), FileTime.from(Instant.now().plusSeconds(5)));

    checkout.submit().run().succeeded();

    assertThat(checkout.builds()).isEqualTo(2);
  }

  @Test
  void twoScriptsStartedAtOnceShareOneBuild() throws Exception {
    Script.Running first = checkout.submit().with("BUILD_SECONDS", 0.5).start();
    Script.Running second = checkout.submit().with("BUILD_SECONDS", 0.5).start();

    first.finish().succeeded();
    second.finish().succeeded();

    assertThat(checkout.mavenCalls()).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void takesOverFromABuildThatWasKilled() throws Exception {
    Script.Running killed = checkout.submit().with("BUILD_SECONDS", 60).start();
    while (checkout.builds() == 0 && killed.process().isAlive()) {
      Thread.sleep(20);
    }
    killed.kill();

    checkout.submit().run().succeeded();

    assertThat(checkout.builds()).isEqualTo(2);
  }

  @Test
  void namesTheCauseOfAFailedBuild() throws Exception {
    Executables.write(checkout.tools.resolve("mvn"), "echo '[ERROR] no space left'; exit 1");

    Script.Result result = checkout.submit().run();

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("no space left", "target/build.log");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void keepsTheBuildsForTheTwoSparksApart() throws Exception {
    checkout.submit().run().succeeded();

    Script.Result four = checkout.submit().with("CROSSLIST_SPARK", 4).run().succeeded();
    Script.Result three = checkout.submit().run().succeeded();

    assertThat(four.out()).contains("target/spark4/crosslist-spark4.jar");
    assertThat(three.out()).contains("target/crosslist.jar");
    assertThat(checkout.mavenCalls())
        .map(call -> call.contains("-Pspark4"))
        .containsExactly(false, false, true, true);
  }
}
