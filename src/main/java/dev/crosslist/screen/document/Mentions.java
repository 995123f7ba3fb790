package dev.crosslist.screen.document;

import dev.crosslist.screen.Hit;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** All mentions of one name. It is an alert if any of them is. */
record Mentions(List<Mention> all) {
  private static final Comparator<Hit> ALERTS_FIRST =
      Comparator.comparing((Hit hit) -> !hit.isMatch()).thenComparingDouble(hit -> -hit.score());

  /** A model knows the type of an unlisted name better than the scan does. */
  Mention best() {
    return Collections.max(
        all, Comparator.comparingDouble(Mention::weight).thenComparing(Mention::finder));
  }

  FoundName finding(List<Hit> nearMisses, int limit, Function<Extent, Position> positions) {
    Map<String, Hit> byParty = new LinkedHashMap<>();
    Stream.concat(all.stream().flatMap(mention -> mention.hits().stream()), nearMisses.stream())
        .sorted(ALERTS_FIRST)
        .forEach(hit -> byParty.putIfAbsent(hit.partyId(), hit));
    Mention best = best();
    return new FoundName(
        best.name(),
        best.type(),
        Collections.min(all, Comparator.comparing(Mention::finder)).finder(),
        all.stream()
            .flatMap(mention -> mention.extents().stream())
            .distinct()
            .sorted(Comparator.comparingInt(Extent::start))
            .map(positions)
            .toList(),
        byParty.values().stream().limit(limit).toList());
  }
}
