package dev.crosslist.screen.document;

import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import java.util.List;

/**
 * A name or number in a document.
 *
 * @param ranges where it stands
 * @param hits those that would be alerts as a query of their own; the context may have cleared some
 */
record Mention(
    String name,
    EntityType guess,
    FoundName.Finder finder,
    Query query,
    List<TextRange> ranges,
    List<Hit> hits) {
  private static final double EXCESS = 0.2;
  private static final int SCORE_POWER = 4;

  static Mention scanned(
      String name, EntityType guess, Query query, TextRange range, List<Hit> hits) {
    return new Mention(name, guess, FoundName.Finder.SCAN, query, List.of(range), hits);
  }

  /** That of the best alert, or else the guess. */
  EntityType type() {
    return alerts().stream().findFirst().map(hit -> EntityType.of(hit.sdnType())).orElse(guess);
  }

  List<Hit> alerts() {
    return hits.stream().filter(Hit::isMatch).toList();
  }

  /** Of two overlapping mentions, the longer and closer one is the name that was meant. */
  double weight() {
    return alerts().stream().mapToDouble(this::weight).max().orElse(0);
  }

  /** Words beyond the listed name count a little against it. */
  private double weight(Hit alert) {
    int listed = alert.matchedName().length();
    double excess = query.id() == null ? EXCESS * (name.length() - listed) : 0;
    return Math.min(name.length(), listed - excess) * Math.pow(alert.score(), SCORE_POWER);
  }
}
