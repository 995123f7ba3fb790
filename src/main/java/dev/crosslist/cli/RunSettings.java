package dev.crosslist.cli;

import dev.crosslist.files.BadInputException;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.PartyType;
import dev.crosslist.publish.guards.Checks;
import dev.crosslist.publish.guards.DownloadChecks;
import dev.crosslist.publish.guards.Guards;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.settings.Configuration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The settings of {@code run}, checked before Spark starts.
 *
 * @param files the path of each list that is not downloaded, by its source
 */
record RunSettings(
    Map<Source, String> files,
    FetchSettings fetch,
    String out,
    TableFormat format,
    Checks checks,
    Configuration config) {

  static RunSettings from(Configuration config, List<Source> toDownload, Checks.Mode mode) {
    Map<Source, String> files = new EnumMap<>(Source.class);
    Map<String, DownloadChecks> expected = new HashMap<>();
    for (Source source : Source.values()) {
      if (toDownload.contains(source)) {
        expected.put(source.name(), expectations(config, source));
      } else {
        config.optionalText(source.key()).ifPresent(path -> files.put(source, path));
      }
    }
    if (files.isEmpty() && toDownload.isEmpty()) {
      throw new BadInputException(
          "no list is given. Pass --us, --uk, --list or --fetch, or name a list in the file of --config");
    }
    Guards guards =
        new Guards(config.share("guards.max-shrink"), config.share("guards.max-field-loss"));
    return new RunSettings(
        files,
        FetchSettings.from(config, toDownload),
        config.text("out"),
        config.choice("format", TableFormat.values()),
        new Checks(guards, expected, mode),
        config);
  }

  private static DownloadChecks expectations(Configuration config, Source source) {
    Map<String, DownloadChecks.Bounds> counts = new TreeMap<>();
    for (PartyType type : List.of(PartyType.INDIVIDUAL, PartyType.ENTITY, PartyType.VESSEL)) {
      String key = "guards.plausible." + source.key() + "." + type.label().toLowerCase(Locale.ROOT);
      counts.put(
          type.label(),
          new DownloadChecks.Bounds(config.count(key + ".min"), config.count(key + ".max")));
    }
    return new DownloadChecks(counts, config.count("guards.stale-days"));
  }
}
