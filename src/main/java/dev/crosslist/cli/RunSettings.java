package dev.crosslist.cli;

import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.publish.guards.Checks;
import dev.crosslist.publish.guards.Expectations;
import dev.crosslist.publish.guards.Guards;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.settings.Configuration;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
    Map<String, String> files,
    FetchSettings fetch,
    String out,
    TableFormat format,
    Checks checks,
    Configuration config) {

  static RunSettings from(Configuration config, List<String> toDownload, Checks.Stance stance) {
    Map<String, String> files = new LinkedHashMap<>();
    Map<String, Expectations> expected = new HashMap<>();
    for (String source : List.of(Party.US, Party.UK)) {
      if (toDownload.contains(source)) {
        expected.put(source, expectations(config, source));
      } else {
        files.put(source, config.text(key(source)));
      }
    }
    Guards guards =
        new Guards(config.share("guards.max-shrink"), config.share("guards.max-field-loss"));
    return new RunSettings(
        files,
        FetchSettings.from(config, toDownload),
        config.text("out"),
        config.choice("format", TableFormat.values()),
        new Checks(guards, expected, stance),
        config);
  }

  /** A source or a type as keys and flags spell it. */
  static String key(String label) {
    return label.toLowerCase(Locale.ROOT);
  }

  private static Expectations expectations(Configuration config, String source) {
    Map<String, Expectations.Bounds> counts = new TreeMap<>();
    for (PartyType type : List.of(PartyType.INDIVIDUAL, PartyType.ENTITY, PartyType.VESSEL)) {
      String key = "guards.plausible." + key(source) + "." + key(type.label());
      counts.put(
          type.label(),
          new Expectations.Bounds(config.count(key + ".min"), config.count(key + ".max")));
    }
    return new Expectations(counts, config.count("guards.stale-days"));
  }
}
