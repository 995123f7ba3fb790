package dev.crosslist.web;

import dev.crosslist.party.ListKind;
import dev.crosslist.snapshot.Edition;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The answer of yente's {@code GET /catalog}: the names that {@code /match} takes as datasets.
 *
 * @param indexStale whether the folder holds another run than the one in service
 */
record CatalogAnswer(
    List<Dataset> datasets, List<String> current, List<String> outdated, boolean indexStale) {
  /** OpenSanctions' form of a version, from which Marble reads the time of the data. */
  private static final DateTimeFormatter VERSION =
      DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** A list, or a collection with the lists as its children. */
  record Dataset(
      String name,
      String title,
      boolean load,
      String version,
      String indexVersion,
      boolean indexCurrent,
      List<String> children) {}

  static CatalogAnswer of(LiveRun run) {
    Edition edition = run.current().edition();
    boolean stale = run.failure() != null;
    String version = VERSION.format(edition.startedAt());
    Map<String, List<String>> children = new LinkedHashMap<>(collections(edition));
    children.values().removeIf(List::isEmpty);
    edition.codes().forEach(code -> children.put(code, List.of()));
    List<Dataset> datasets = new ArrayList<>();
    children.forEach(
        (name, lists) ->
            datasets.add(new Dataset(name, title(name), true, version, version, !stale, lists)));
    List<String> names = List.copyOf(children.keySet());
    return new CatalogAnswer(datasets, stale ? List.of() : names, stale ? names : List.of(), stale);
  }

  /** The lists of each collection. As at OpenSanctions, "sanctions" includes export controls. */
  static Map<String, List<String>> collections(Edition edition) {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    lists.put("default", edition.codes());
    lists.put(
        "sanctions", edition.only(code -> edition.list(code).kind() != ListKind.WATCHLIST).codes());
    return lists;
  }

  private static String title(String name) {
    return switch (name) {
      case "default" -> "All lists";
      case "sanctions" -> "Sanctions and export controls";
      default -> name + " list";
    };
  }
}
