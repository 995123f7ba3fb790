package dev.crosslist.screen;

import static java.util.Objects.requireNonNull;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.files.BadInputException;
import dev.crosslist.index.ScreeningIndex;
import dev.crosslist.index.names.Candidate;
import dev.crosslist.index.names.Cascade;
import dev.crosslist.index.names.Shortlist;
import dev.crosslist.index.numbers.NumberIndex;
import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.concurrent.ConcurrentInitializer;
import org.apache.commons.lang3.concurrent.ConcurrentUtils;
import org.apache.commons.lang3.concurrent.LazyInitializer;

/** Screens queries against one run's parties. Immutable and thread-safe. */
public final class Screener {
  /** Few, as a common name has thousands of candidates. */
  private static final int CACHED_NAMES = 251;

  private final ScreeningIndex index;
  private final Set<String> sources;
  private final CandidateSelection.CutOffs cutOffs;
  private final Cascade.Test cascade;
  private final double alertThreshold;
  private final ConcurrentInitializer<EntryIndex> entries;

  /** For the common names that recur. A candidate keeps its comparison. */
  private final DirectMappedCache<String, List<Candidate>> candidates;

  /**
   * Builds an index of the parties. A hit raises an alert from a score of {@code alertThreshold}.
   */
  public Screener(List<LinkedParty> parties, double alertThreshold) {
    this(ScreeningIndex.of(parties), alertThreshold, Set.of());
  }

  /**
   * @param sources the codes of the lists to search where a query names none; empty for all. The
   *     other lists still say what they know of the same entities
   */
  public Screener(ScreeningIndex index, double alertThreshold, Set<String> sources) {
    this(index, alertThreshold, sources, Cascade.shipped());
  }

  /** With another cascade than the shipped one, to measure what that loses. */
  public Screener(
      ScreeningIndex index, double alertThreshold, Set<String> sources, Cascade cascade) {
    if (!(alertThreshold > 0 && alertThreshold <= 1)) {
      throw new BadInputException(
          "the alert threshold must be above 0 and at most 1, not " + alertThreshold);
    }
    this.index = index;
    this.sources = Set.copyOf(sources);
    this.cutOffs = CandidateSelection.CutOffs.of(alertThreshold);
    this.cascade = cascade.reaching(cutOffs.usual());
    this.alertThreshold = alertThreshold;
    this.entries =
        LazyInitializer.<EntryIndex>builder()
            .setInitializer(() -> new EntryIndex(index.parties().parallelStream().toList()))
            .get();
    this.candidates =
        new DirectMappedCache<>(CACHED_NAMES, name -> index.names().candidates(name, this.cascade));
  }

  /** The hits of all five tiers. */
  public Results screen(Query given) {
    Query query = resolved(given);
    ScoredHits hits = new ScoredHits(query, index, alertThreshold);
    holders(query).forEach(hits::add);
    PartyType type = query.type();
    IntPredicate admitted =
        type == null && query.scope().equals(Scope.ALL)
            ? party -> true
            : party -> query.admits(index.party(party));
    // The query's own limit plays no part, so that pages agree.
    Shortlist shortlist = new Shortlist(admitted, Query.MAX_LIMIT);
    CandidateSelection selection = selection(query);
    int edits = Math.max(query.threshold(), Tier.NEARLY);
    for (String name : query.names()) {
      TokenizedName tokens = new TokenizedName(name);
      for (NameKind kind : NameKind.values()) {
        if (type == null || NameKinds.of(type) == kind) {
          index.names().search(tokens, kind, cascade, edits, shortlist).stream()
              .filter(selection::isWorthComparing)
              .forEach(hits::add);
        } else {
          index.names().candidates(tokens, kind, cascade).stream()
              .filter(selection::mayAlert)
              .forEach(hits::add);
        }
      }
    }
    shortlist.forEachBest(hits::add);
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
   * fewer names, and so misses the few that only the wider tiers find or that the cascade rejects.
   */
  public List<Hit> alerts(Query query) {
    return alertsAndDiscounted(query).stream().filter(Hit::isMatch).toList();
  }

  /** As {@link #alerts}, with the discounted hits. */
  public List<Hit> alertsAndDiscounted(Query query) {
    List<NumberIndex.Holder> holders = holders(query);
    List<Candidate> selected = new ArrayList<>();
    CandidateSelection selection = selection(query);
    for (String name : query.names()) {
      for (Candidate candidate : candidates.get(name)) {
        if (selection.mayAlert(candidate)) {
          selected.add(candidate);
        }
      }
    }
    if (holders.isEmpty() && selected.isEmpty()) {
      return List.of();
    }
    ScoredHits hits = new ScoredHits(resolved(query), index, alertThreshold);
    holders.forEach(hits::add);
    selected.forEach(hits::add);
    return hits.raised();
  }

  /** Whether any party has this number, mail address or web site. */
  public boolean isListed(String number) {
    return !index.numbers().holders(number).isEmpty();
  }

  /** As {@link EntryIndex#party}. */
  public Optional<LinkedParty> entry(String id) {
    return entries().party(id);
  }

  /** Built at the first call, which parses every party. */
  public EntryIndex entries() {
    return ConcurrentUtils.initializeUnchecked(entries);
  }

  /** Frees what queries have left in memory. Results stay the same. */
  public void clearCaches() {
    candidates.clear();
    index.names().clearCaches();
  }

  public ScreeningIndex index() {
    return index;
  }

  public NameMatcher matcher() {
    return index.names().matcher();
  }

  public double alertThreshold() {
    return alertThreshold;
  }

  private CandidateSelection selection(Query query) {
    return new CandidateSelection(query.qualifiers(), index.dates(), cutOffs);
  }

  private Query resolved(Query query) {
    Scope given = query.scope();
    Scope scope = given.sources().isEmpty() ? new Scope(sources, given.excluded()) : given;
    return query.withScope(scope.excluded().isEmpty() ? scope : entries().resolve(scope));
  }

  private List<NumberIndex.Holder> holders(Query query) {
    return query.id() != null
        ? index.numbers().holders(query.id())
        : index.numbers().holdersOfName(requireNonNull(query.name()));
  }
}
