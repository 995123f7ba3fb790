package dev.crosslist.cli;

import dev.crosslist.fetch.Fetcher;
import dev.crosslist.fetch.Remote;
import dev.crosslist.files.BadInputException;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.publish.guards.DownloadLimits;
import dev.crosslist.publish.guards.Guards;
import dev.crosslist.publish.guards.LossLimits;
import dev.crosslist.publish.guards.RejectionLimits;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.settings.Configuration;
import java.net.URI;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The settings of {@code run}, checked before Spark starts.
 *
 * @param files the path of each list that is not downloaded, by its source
 */
record RunSettings(
    Map<Source, String> files,
    Fetch fetch,
    String out,
    TableFormat format,
    Guards guards,
    boolean reportWatchlists,
    Configuration config) {
  private static final List<Source> WITH_OWN_KEY = List.of(Source.US, Source.UK);

  /**
   * What to download, how, and where to keep it.
   *
   * @param reuseOnFailure whether an archived file stands in for a failed or unusable download
   */
  record Fetch(
      List<Remote> remotes,
      Fetcher.Settings http,
      String archive,
      int keepDays,
      boolean reuseOnFailure,
      int maxReuseDays) {}

  /** {@code given} are the files that flags name, which override those of the configuration. */
  static RunSettings from(
      Configuration config, Map<Source, String> given, List<Source> toDownload, boolean force) {
    config.requireDownloadsAmong(Source.PUBLISHED.stream().map(Source::key).toList());
    Map<Source, String> files = configuredFiles(config);
    files.putAll(given);
    Map<String, DownloadLimits> expected = new HashMap<>();
    for (Source source : toDownload) {
      files.remove(source);
      expected.put(source.code(), downloadLimits(config, source));
    }
    if (files.isEmpty() && toDownload.isEmpty()) {
      throw new BadInputException(
          "no list is given. Pass --us, --uk, --list or --fetch, or name a list in the file of --config");
    }
    LossLimits lossLimits =
        new LossLimits(
            config.share("guards.max-shrink"),
            config.share("guards.max-field-loss"),
            config.share("guards.max-watchlist-shrink"));
    return new RunSettings(
        files,
        fetch(config, toDownload),
        config.text("out"),
        config.choice("format", TableFormat.values()),
        new Guards(
            lossLimits,
            new RejectionLimits(
                config.count("guards.max-rejected"), config.share("guards.max-rejected-share")),
            expected,
            force),
        config.flag("report.watchlists"),
        config);
  }

  boolean hasOwnLists() {
    return !files.keySet().stream().allMatch(Source::isPublished);
  }

  /** The key under which run.json records a list's path. */
  static String pathKey(Source source) {
    return WITH_OWN_KEY.contains(source) ? source.key() : "lists." + source.code();
  }

  private static Map<Source, String> configuredFiles(Configuration config) {
    Map<Source, String> files = new TreeMap<>();
    config
        .section("lists")
        .forEach((code, path) -> files.put(Source.withCode(code, "lists"), path));
    for (Source source : WITH_OWN_KEY) {
      config.optionalText(source.key()).ifPresent(path -> files.put(source, path));
    }
    return files;
  }

  private static Fetch fetch(Configuration config, List<Source> sources) {
    return new Fetch(
        sources.stream().map(source -> remote(config, source)).toList(),
        new Fetcher.Settings(
            config.text("fetch.user-agent"),
            config.duration("fetch.timeout"),
            config.duration("fetch.time-limit"),
            config.count("fetch.retries"),
            config.duration("fetch.back-off")),
        config
            .optionalText("fetch.archive")
            .orElse(config.text("out").replaceFirst("/?$", "/archive")),
        config.count("fetch.keep-days"),
        config.flag("fetch.reuse-on-failure"),
        config.count("fetch.max-reuse-days"));
  }

  private static Remote remote(Configuration config, Source source) {
    String key = "fetch." + source.key() + "-url";
    return new Remote(
        source.code(),
        config.has(key) ? config.url(key) : URI.create(Objects.requireNonNull(source.url())),
        WITH_OWN_KEY.contains(source)
            ? "--" + source.key() + " FILE"
            : "--list " + source.code() + "=FILE");
  }

  private static DownloadLimits downloadLimits(Configuration config, Source source) {
    Map<Source.Count, Source.Bounds> plausible = new EnumMap<>(Source.Count.class);
    for (Source.Count count : Source.Count.values()) {
      String key = "guards.plausible." + source.key() + "." + count.label();
      Source.Bounds usual =
          source.plausible().getOrDefault(count, new Source.Bounds(0, Integer.MAX_VALUE));
      plausible.put(
          count,
          new Source.Bounds(
              config.has(key + ".min") ? config.count(key + ".min") : usual.min(),
              config.has(key + ".max") ? config.count(key + ".max") : usual.max()));
    }
    return new DownloadLimits(plausible, config.count("guards.stale-days"));
  }
}
