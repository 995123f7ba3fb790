package dev.crosslist;

import dev.crosslist.engine.Progress;
import dev.crosslist.engine.RecordRegistrator;
import dev.crosslist.engine.SparkVersion;
import dev.crosslist.link.Linker;
import dev.crosslist.link.Links;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Location;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.slf4j.LoggerFactory;

/**
 * Reads the US and UK sanctions lists and links them, in a Spark session of your own.
 *
 * <pre>{@code
 * Crosslist crosslist = Crosslist.on(spark);
 * try (PartyList us = crosslist.readUs("sdn.xml");
 *     PartyList uk = crosslist.readUk("UK-Sanctions-List.xml");
 *     Linkage linkage = crosslist.link(us, uk)) {
 *   linkage.matches().show();
 * }
 * }</pre>
 *
 * <p>Nothing here writes a file, or changes or stops the session. Each method throws {@link
 * InvalidInputException} for input that cannot be used, and {@link java.io.UncheckedIOException}
 * where a file system fails.
 */
public final class Crosslist {
  private final SparkSession spark;

  private Crosslist(SparkSession spark) {
    this.spark = spark;
  }

  /** Takes a classic session: Spark Connect has no broadcasts or accumulators. */
  public static Crosslist on(SparkSession spark) {
    return InvalidInputException.from(
        () -> {
          SparkVersion.require();
          RecordRegistrator.requireIn(spark);
          return new Crosslist(spark);
        });
  }

  /** Reads OFAC's list, in any of its formats, from any Hadoop file system. */
  public PartyList readUs(String path) {
    return read(path, Party.US);
  }

  /** Reads the UK's list, in any of its formats, from any Hadoop file system. */
  public PartyList readUk(String path) {
    return read(path, Party.UK);
  }

  /** Links as the command {@code run} does by default. */
  public Linkage link(PartyList us, PartyList uk) {
    return link(us, uk, LinkOptions.defaults());
  }

  /** Finds which entries of the two lists are the same party. */
  public Linkage link(PartyList us, PartyList uk, LinkOptions options) {
    return InvalidInputException.from(
        () -> {
          Progress progress = progress();
          Links links =
              new Linker(options.settings(spark), progress)
                  .link(
                      us.partiesOf(Party.US).union(uk.partiesOf(Party.UK)),
                      Set.of(),
                      Optional.empty(),
                      Instant.now());
          return new Linkage(links, progress.warnings());
        });
  }

  private PartyList read(String path, String source) {
    return InvalidInputException.from(
        () -> {
          Progress progress = progress();
          var list = Source.recognise(Location.of(spark, path), source).read(spark, progress);
          return new PartyList(list, Instant.now(), progress.warnings());
        });
  }

  private static Progress progress() {
    return new Progress(LoggerFactory.getLogger(Crosslist.class)::info);
  }
}
