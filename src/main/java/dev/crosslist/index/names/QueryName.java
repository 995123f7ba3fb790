package dev.crosslist.index.names;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import org.jspecify.annotations.Nullable;

/**
 * A query's name as one kind. Most are never compared in full, so they are parsed on first use. A
 * race is harmless.
 */
final class QueryName {
  final NameTerms terms;
  final NameMatcher matcher;

  private @Nullable ParsedName parsed;
  private @Nullable EditDistance distance;

  QueryName(NameTerms terms, NameMatcher matcher) {
    this.terms = terms;
    this.matcher = matcher;
  }

  ParsedName parsed() {
    ParsedName known = parsed;
    if (known == null) {
      known = matcher.parse(terms.name);
      parsed = known;
    }
    return known;
  }

  EditDistance distance() {
    EditDistance known = distance;
    if (known == null) {
      known = new EditDistance(Letters.of(terms.name.writtenWords()));
      distance = known;
    }
    return known;
  }
}
