package dev.crosslist.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.TestSpark;
import dev.crosslist.engine.Progress;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;

/**
 * Reads a flat FollowTheMoney export beyond the size limit of other files, made by renaming copies
 * of a small one. Only every tenth copy keeps its targets.
 *
 * <p>{@code scripts/benchmark.sh FtmLinesBench SMALL.json LARGE.json [MiB]}
 */
public final class FtmLinesBench {
  private static final String COPY = "@copy@";
  private static final int MIB = 1 << 20;

  private FtmLinesBench() {}

  public static void main(String[] args) throws IOException {
    Path large = Path.of(args[1]);
    enlarge(
        Files.readAllLines(Path.of(args[0])),
        MIB * (args.length > 2 ? Long.parseLong(args[2]) : 2_100),
        large);

    SparkSession spark = TestSpark.session();
    Progress progress = new Progress(System.err::println);
    long start = System.nanoTime();
    try (SanctionsList list =
        Source.recognise(Location.of(spark, large.toString()), "OS").read(spark, progress)) {
      System.out.printf(
          Locale.ROOT,
          "%d MiB, %,d parties in %.1f s. Heap: limit %d MiB%n",
          Files.size(large) / MIB,
          list.info().parties(),
          (System.nanoTime() - start) / 1e9,
          Runtime.getRuntime().maxMemory() / MIB);
    }
    spark.stop();
  }

  private static void enlarge(List<String> small, long bytes, Path large) throws IOException {
    String targets = String.join("\n", small) + "\n";
    for (String id : small.stream().map(line -> FtmEntity.parse(line).id()).distinct().toList()) {
      targets = targets.replace('"' + id + '"', '"' + id + "-" + COPY + '"');
    }
    String others = targets.replaceAll("\"target\": ?true", "\"target\":false");
    int copies = 0;
    try (OutputStream out = Files.newOutputStream(large)) {
      for (; Files.size(large) < bytes; copies++) {
        out.write(
            (copies % 10 == 0 ? targets : others)
                .replace(COPY, Integer.toString(copies))
                .getBytes(UTF_8));
      }
    }
    System.out.printf(
        Locale.ROOT, "%,d copies, %,d of them with targets%n", copies, (copies + 9) / 10);
  }
}
