package dev.crosslist.bench;

import dev.crosslist.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;

/**
 * One timed process.
 *
 * @param liveMegabytes the most heap left by a collection that Spark asked for, or zero without one
 */
record Measure(double seconds, int liveMegabytes) {
  private static final Pattern ASKED_FOR =
      Pattern.compile("Pause Full \\(System.gc\\(\\)\\) \\d+M->(\\d+)M");

  static Measure of(Script script, Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("gc.log");
    // These options come after a command line's own, which switch the log off.
    script
        .with("_JAVA_OPTIONS", "-Xlog:gc:file=" + log + "::filecount=0")
        .within(Duration.ofHours(2));
    long start = System.nanoTime();
    script.run().succeeded();
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Measure(
        seconds,
        ASKED_FOR
            .matcher(Files.readString(log))
            .results()
            .mapToInt(left -> Integer.parseInt(left.group(1)))
            .max()
            .orElse(0));
  }
}
