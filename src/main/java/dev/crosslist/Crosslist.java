package dev.crosslist;

import dev.crosslist.engine.Progress;
import dev.crosslist.engine.SparkVersion;
import dev.crosslist.files.BadInputException;
import dev.crosslist.link.Linker;
import dev.crosslist.link.Links;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.lists.watchlist.Watchlist;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Location;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.slf4j.LoggerFactory;

/**
 * Reads and links sanctions lists, and screens DataFrames, in a Spark session of your own.
 *
 * <pre>{@code
 * Crosslist crosslist = Crosslist.on(spark);
 * try (PartyList us = crosslist.read("US", "sdn.xml");
 *     PartyList un = crosslist.read("UN", "consolidated.xml");
 *     Linkage linkage = crosslist.link(List.of(us, un))) {
 *   linkage.links().show();
 * }
 * }</pre>
 *
 * <p>Nothing here writes a file, needs or changes a setting, or stops the session. Each method
 * throws {@link InvalidInputException} for input that cannot be used, and {@link
 * java.io.UncheckedIOException} where a file system fails.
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
          return new Crosslist(spark);
        });
  }

  /**
   * Reads a list as {@code run --list CODE=PATH} does, from any Hadoop file system.
   *
   * @param code a published list's, such as {@code UN}, or 2 to 12 capitals or digits for your own
   */
  public PartyList read(String code, String path) {
    return InvalidInputException.from(
        () -> {
          Progress progress = progress();
          var list = Source.recognise(Location.of(spark, path), code).read(spark, progress);
          return new PartyList(list, progress.warnings());
        });
  }

  /** Reads OFAC's SDN list, whose code is {@code US}. */
  public PartyList readUs(String path) {
    return read(Party.US, path);
  }

  /** Reads the UK Sanctions List, whose code is {@code UK}. */
  public PartyList readUk(String path) {
    return read(Party.UK, path);
  }

  /**
   * Reads a DataFrame as a watchlist. Its columns are named as those of a watchlist's file.
   *
   * @param code 2 to 12 capitals or digits, and not a published list's
   */
  public PartyList watchlist(String code, Dataset<Row> table) {
    return InvalidInputException.from(
        () -> {
          Source source = Source.withCode(code, "watchlist");
          if (source.isPublished()) {
            throw new BadInputException(
                "watchlist", "%s is %s. Choose another code".formatted(code, source.title()));
          }
          Progress progress = progress();
          return new PartyList(Watchlist.read(source.code(), table, progress), progress.warnings());
        });
  }

  /** Links as the command {@code run} does by default. */
  public Linkage link(List<PartyList> lists) {
    return link(lists, LinkOptions.defaults());
  }

  /** Finds which entries are the same party. Takes one list for each code, in any order. */
  public Linkage link(List<PartyList> lists, LinkOptions options) {
    return InvalidInputException.from(
        () -> {
          List<SanctionsList> ordered = inRegistryOrder(lists);
          Progress progress = progress();
          Links links =
              new Linker(options.settings(spark), progress)
                  .link(
                      SanctionsList.union(ordered),
                      SanctionsList.watchlists(ordered),
                      Optional.empty(),
                      Instant.now());
          return new Linkage(links, progress.warnings());
        });
  }

  /** Links the US and UK lists as the command {@code run} does by default. */
  public Linkage link(PartyList us, PartyList uk) {
    return link(us, uk, LinkOptions.defaults());
  }

  /** Links the US and UK lists, which must come in that order. */
  public Linkage link(PartyList us, PartyList uk, LinkOptions options) {
    return InvalidInputException.from(
        () -> link(List.of(requireCode(us, Party.US), requireCode(uk, Party.UK)), options));
  }

  /** Opens the {@code --out} folder of a run, to screen against all its lists. */
  public PublishedRun open(String folder) {
    return open(folder, ScreenOptions.defaults());
  }

  /** Opens the {@code --out} folder of a run. A later run in that folder is not seen. */
  public PublishedRun open(String folder, ScreenOptions options) {
    return InvalidInputException.from(
        () -> new PublishedRun(spark, options.screener(Location.of(spark, folder))));
  }

  static Progress progress() {
    return new Progress(LoggerFactory.getLogger(Crosslist.class)::info);
  }

  private static List<SanctionsList> inRegistryOrder(List<PartyList> lists) {
    if (lists.isEmpty()) {
      throw new BadInputException("link needs at least one list");
    }
    Map<Source, SanctionsList> bySource = new TreeMap<>();
    for (PartyList list : lists) {
      if (bySource.put(Source.withCode(list.code(), "link"), list.content()) != null) {
        throw new BadInputException("link was given two lists with the code " + list.code());
      }
    }
    return List.copyOf(bySource.values());
  }

  private static PartyList requireCode(PartyList list, String code) {
    if (!list.code().equals(code)) {
      throw new BadInputException(
          list.content().info().address(),
          "this is the %s list, but link takes the US list first and the UK list second. Pass other lists in one List"
              .formatted(list.code()));
    }
    return list;
  }
}
