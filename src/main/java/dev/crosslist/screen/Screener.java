package dev.crosslist.screen;

import static java.util.Objects.requireNonNull;

import dev.crosslist.files.BadInputException;
import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.index.IndexedParty;
import dev.crosslist.screen.index.NameComparison;
import dev.crosslist.screen.index.NameIndex;
import dev.crosslist.screen.index.Shortlist;
import dev.crosslist.screen.numbers.NumberIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Screens queries against one run's parties. Immutable and thread-safe. */
public final class Screener {
  private static final int CACHED_NAMES = 10_007;

  private final double alertThreshold;
  private final EntryIndex entries;
  private final NameMatcher matcher;
  private final List<IndexedParty> listed;
  private final NumberIndex numbers;
  private final List<NameIndex> indexes;
  private final double minNameScore;

  /** The comparisons that could become alerts, for the common names that recur. */
  private final DirectMappedCache<String, List<NameComparison>> candidates;

  /** A hit raises an alert from a score of {@code alertThreshold}. */
  public Screener(List<LinkedParty> parties, double alertThreshold) {
    if (!(alertThreshold > 0 && alertThreshold <= 1)) {
      throw new BadInputException(
          "the alert threshold must be above 0 and at most 1, not " + alertThreshold);
    }
    NameMatcher names = NameMatcher.shipped();
    this.listed = IndexedParty.all(parties, names);
    this.alertThreshold = alertThreshold;
    this.entries = new EntryIndex(parties);
    this.matcher = names;
    this.numbers = new NumberIndex(listed);
    this.indexes =
        Stream.of(NameKind.values())
            .parallel()
            .map(kind -> new NameIndex(kind, listed, names))
            .toList();
    this.minNameScore = HitScoring.minNameScore(alertThreshold);
    this.candidates = new DirectMappedCache<>(CACHED_NAMES, this::compareCandidates);
  }

  /** The hits of all five tiers. */
  public Results screen(Query given) {
    Query query = resolved(given);
    ScoredHits hits = byNumber(query);
    // The query's own limit plays no part, so that pages agree.
    Shortlist shortlist = new Shortlist(query::admits, Query.MAX_LIMIT);
    int edits = Math.max(query.threshold(), Tier.NEARLY);
    for (String name : query.names()) {
      TokenizedName tokens = new TokenizedName(name);
      for (NameIndex index : indexes) {
        (index.serves(query.type())
                ? index.search(tokens, edits, shortlist)
                : index.compareCandidates(tokens, minNameScore))
            .forEach(hits::add);
      }
    }
    shortlist.best().forEach(found -> hits.add(found.compare(matcher)));
    return new Results(
        shortlist.countWith(hits.parties()),
        hits.count(ScoredHit.Outcome.ALERT),
        hits.count(ScoredHit.Outcome.DISCOUNTED),
        hits.hits(query.limit()));
  }

  /** What every check finds about the subject's participants, the discounted hits included. */
  public List<Finding> screen(Subject subject) {
    return ListCheck.findings(subject, this);
  }

  /**
   * The hits of {@link #screen} that are alerts, without its limit and far sooner. It compares
   * fewer names, and so misses the few that only the wider tiers find.
   */
  public List<Hit> alerts(Query query) {
    return alertsAndDiscounted(query).stream().filter(Hit::isMatch).toList();
  }

  /** As {@link #alerts}, with the discounted hits. */
  public List<Hit> alertsAndDiscounted(Query given) {
    Query query = resolved(given);
    ScoredHits hits = byNumber(query);
    for (String name : query.names()) {
      candidates.get(name).forEach(hits::add);
    }
    return hits.raised();
  }

  /** Whether any party has this number, mail address or web site. */
  public boolean isListed(String number) {
    return !numbers.holders(number).isEmpty();
  }

  /** As {@link EntryIndex#party}. */
  public Optional<LinkedParty> entry(String id) {
    return entries.party(id);
  }

  public EntryIndex entries() {
    return entries;
  }

  public NameMatcher matcher() {
    return matcher;
  }

  public double alertThreshold() {
    return alertThreshold;
  }

  List<IndexedParty> parties() {
    return listed;
  }

  private List<NameComparison> compareCandidates(String name) {
    TokenizedName tokens = new TokenizedName(name);
    List<NameComparison> comparisons = new ArrayList<>();
    for (NameIndex index : indexes) {
      comparisons.addAll(index.compareCandidates(tokens, minNameScore));
    }
    return List.copyOf(comparisons);
  }

  private Query resolved(Query query) {
    Scope scope = query.scope();
    return scope.excluded().isEmpty() ? query : query.withScope(entries.resolve(scope));
  }

  private ScoredHits byNumber(Query query) {
    ScoredHits hits = new ScoredHits(query, alertThreshold);
    List<NumberIndex.Holder> holders =
        query.id() != null
            ? numbers.holders(query.id())
            : numbers.holdersOfName(requireNonNull(query.name()));
    holders.forEach(holder -> hits.add(holder, matcher));
    return hits;
  }
}
