package dev.crosslist.screen.document;

import static java.util.Objects.requireNonNull;

import dev.crosslist.party.Party;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the names in a document: those that alert, and those that are only written like names. */
final class NameScan {
  private final Screener screener;
  private final ListedNames listed;
  private final FalsePositiveFilter filter;

  NameScan(Screener screener, List<Party> parties) {
    this.screener = screener;
    this.listed = new ListedNames(parties);
    this.filter = new FalsePositiveFilter(screener.matcher());
  }

  /** The mentions may overlap. */
  List<Mention> mentions(String text, WorkLimit limit) {
    TokenizedText document = new TokenizedText(text, listed::hasWord, limit);
    Set<Span> proper = new LinkedHashSet<>(ProperNames.capitalised(document));
    Set<Span> spans = new LinkedHashSet<>(proper);
    for (Span span : listed.in(document, limit)) {
      spans.add(span);
      spans.add(span.withLegalForms());
    }
    ProperNames.unusual(document).forEach(span -> spans.add(span.withLegalForms()));

    spans.removeIf(
        span ->
            !(proper.contains(span) || couldAlert(span))
                || span.text().length() > Query.MAX_TEXT_LENGTH);
    limit.checkMentions(spans.size());

    Map<String, List<Hit>> alertsByName = alertsByName(spans, limit);
    List<Mention> mentions = new ArrayList<>();
    for (Span span : spans) {
      String name = span.text();
      List<Hit> alerts = requireNonNull(alertsByName.get(name));
      limit.addHits(alerts.size());
      List<Hit> hits = alerts.stream().map(alert -> filter.apply(alert, span)).toList();
      if (proper.contains(span) || hits.stream().anyMatch(Hit::isMatch)) {
        mentions.add(
            Mention.scanned(name, EntityType.of(span), Query.named(name), span.range(), hits));
      }
    }
    return mentions;
  }

  private Map<String, List<Hit>> alertsByName(Set<Span> spans, WorkLimit limit) {
    List<String> names = spans.stream().map(Span::text).distinct().toList();
    limit.addSearches(names.size());
    return names.parallelStream()
        .collect(
            Collectors.toMap(
                name -> name,
                name -> {
                  List<Hit> alerts = screener.alerts(Query.named(name));
                  limit.addHits(alerts.size());
                  return alerts;
                }));
  }

  /** Spares the search for a lone word that {@link FalsePositiveFilter} would clear anyway. */
  private boolean couldAlert(Span span) {
    TextWord word = span.words().get(0);
    if (span.words().size() > 1) {
      return true;
    }
    boolean close =
        listed.hasWord(word.folded())
            || word.folded().length() >= SpanSimilarity.MIN_DISTINCTIVE_WORD;
    return close && (word.isUnusual() || span.follows(Cue.VESSEL) || span.follows(Cue.AIRCRAFT));
  }
}
