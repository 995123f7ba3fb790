package dev.crosslist.bench;

import dev.crosslist.TestSpark;
import dev.crosslist.engine.Progress;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;

/**
 * Reads an Advanced XML file as large as the real one, made by renumbering copies of a small one.
 *
 * <p>{@code scripts/benchmark.sh AdvancedXmlBench SMALL.xml LARGE.xml [MiB]}
 */
public final class AdvancedXmlBench {
  private static final Pattern SECTION =
      Pattern.compile(
          "<(Locations|IDRegDocuments|DistinctParties|ProfileRelationships|SanctionsEntries)>(.*?)</\\1>",
          Pattern.DOTALL);

  /** The ids of records and the references to them, but not those of the value sets. */
  private static final Pattern RECORD_ID =
      Pattern.compile(
          "([ -](?:FixedRef|(?:Location|Identity|Profile|NamePartGroup|FeatureVersion|DocumentedName"
              + "|IDRegDocument|SanctionsEntry)?ID)=\")(\\d+)");

  private static final long IDS_IN_A_COPY = 1_000_000_000L;
  private static final int MIB = 1 << 20;

  private AdvancedXmlBench() {}

  public static void main(String[] args) throws IOException {
    String small = Files.readString(Path.of(args[0]));
    Path large = Path.of(args[1]);
    long wanted = MIB * (args.length > 2 ? Long.parseLong(args[2]) : 120);
    enlarge(small, (int) Math.ceil(1.0 * wanted / small.length()), large);

    SparkSession spark = TestSpark.session();
    Progress progress = new Progress(System.err::println);
    long start = System.nanoTime();
    try (SanctionsList list =
        Source.recognise(Location.of(spark, large.toString()), Party.US).read(spark, progress)) {
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "%d MiB, %,d parties in %.1f s. Heap: limit %d MiB, old generation at most %d MiB%n",
          Files.size(large) / MIB,
          list.info().parties(),
          seconds,
          Runtime.getRuntime().maxMemory() / MIB,
          peakOldGeneration() / MIB);
    }
    spark.stop();
  }

  private static void enlarge(String small, int copies, Path large) throws IOException {
    try (Writer out = Files.newBufferedWriter(large)) {
      int written = 0;
      for (MatchResult section : SECTION.matcher(small).results().toList()) {
        out.write(small, written, section.start(2) - written);
        for (int copy = 0; copy < copies; copy++) {
          long offset = copy * IDS_IN_A_COPY;
          out.write(
              RECORD_ID
                  .matcher(section.group(2))
                  .replaceAll(id -> id.group(1) + (Long.parseLong(id.group(2)) + offset)));
        }
        written = section.end(2);
      }
      out.write(small.substring(written));
    }
  }

  private static long peakOldGeneration() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(
            pool ->
                pool.getType() == MemoryType.HEAP && pool.getName().matches(".*(Old|Tenured).*"))
        .map(MemoryPoolMXBean::getPeakUsage)
        .mapToLong(usage -> usage.getUsed())
        .sum();
  }
}
