package dev.crosslist.screen.index;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.names.Word;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The listed names of one kind, by their words and by edit distance. Thread-safe. */
public final class NameIndex {
  private final NameKind kind;
  private final NameMatcher matcher;
  private final List<IndexedName> names;
  private final WordIndex words;
  private final EditIndex edits;
  private final HitAccumulator.Pool accumulators;

  public NameIndex(NameKind kind, List<IndexedParty> parties, NameMatcher matcher) {
    this(kind, matcher, namesOf(kind, parties), null);
  }

  /** {@code vocabulary} is that of a larger index, or null for these names' own. */
  NameIndex(
      NameKind kind,
      NameMatcher matcher,
      List<IndexedName> names,
      @Nullable List<Word> vocabulary) {
    List<ParsedName> parsed = names.stream().map(IndexedName::parsed).toList();
    this.kind = kind;
    this.matcher = matcher;
    this.names = names;
    this.words =
        new WordIndex(parsed, vocabulary != null ? vocabulary : WordIndex.distinctWords(parsed));
    this.edits = new EditIndex(names.stream().map(IndexedName::letters).toList());
    this.accumulators = new HitAccumulator.Pool(names.size());
  }

  /** Shortest first, as the {@link EditIndex} needs them. */
  static List<IndexedName> namesOf(NameKind kind, List<IndexedParty> parties) {
    return parties.stream()
        .filter(party -> party.kind() == kind)
        .flatMap(party -> party.names().stream())
        .filter(name -> name.letters().length() > 0)
        .sorted(Comparator.comparingInt(name -> name.letters().length()))
        .toList();
  }

  /** A query without a type is for every kind. */
  public boolean serves(@Nullable PartyType type) {
    return type == null || NameKinds.of(type) == kind;
  }

  /**
   * Compares the names that {@link CandidateFilter} accepts, and returns those that pair a word and
   * reach a score.
   */
  public List<NameComparison> compareCandidates(TokenizedName name, double minScore) {
    return names.isEmpty() ? List.of() : compareCandidates(matcher.parse(name, kind), minScore);
  }

  List<NameComparison> compareCandidates(ParsedName name, double minScore) {
    List<NameComparison> comparisons = new ArrayList<>();
    NameTerms query = new NameTerms(name);
    List<Postings.Slice> postings = words.postings(query);
    if (postings.isEmpty()) {
      return comparisons;
    }
    CandidateFilter filter = new CandidateFilter(query);
    HitAccumulator hits = accumulators.take();
    hits.addCandidates(postings, filter);
    for (int i = 0; i < hits.count(); i++) {
      int listed = hits.name(i);
      Overlap overlap = words.overlap(listed, hits.matches(listed), query);
      NameComparison comparison =
          filter.accepts(overlap)
              ? candidate(listed, query, overlap).compareIfRelated(matcher)
              : null;
      if (comparison != null
          && Math.max(comparison.match().score(), comparison.singleWordScore()) >= minScore) {
        comparisons.add(comparison);
      }
    }
    accumulators.release(hits);
    return comparisons;
  }

  /**
   * Returns the comparisons with all names that {@link CandidateFilter} accepts. The other names
   * that share a keyword, sound alike or are within {@code maxEdits} go to the shortlist.
   */
  public List<NameComparison> search(TokenizedName name, int maxEdits, Shortlist shortlist) {
    NameTerms query = new NameTerms(matcher.parse(name, kind));
    CandidateFilter filter = new CandidateFilter(query);
    HitAccumulator hits = accumulators.take();
    hits.addAll(words.postings(query));
    List<NameComparison> comparisons = new ArrayList<>();
    for (int i = 0; i < hits.count(); i++) {
      int listed = hits.name(i);
      Overlap overlap = words.overlap(listed, hits.matches(listed), query);
      if (filter.accepts(overlap)) {
        comparisons.add(candidate(listed, query, overlap).compare(matcher));
      } else if (overlap.sharesKeyword() || overlap.soundsAlike()) {
        shortlist.offer(candidate(listed, query, overlap), filter.estimatedScore(overlap));
      }
    }
    Letters letters = Letters.of(query.name);
    edits.forEachWithin(
        maxEdits,
        letters,
        (listed, distance) -> {
          Overlap overlap = words.overlap(listed, hits.matches(listed), query);
          double similarity = 1 - distance / (double) Math.max(distance + 1, letters.length());
          if (!filter.accepts(overlap)) {
            shortlist.offer(candidate(listed, query, overlap), similarity * similarity);
          }
        });
    accumulators.release(hits);
    return comparisons;
  }

  private Candidate candidate(int listed, NameTerms query, Overlap overlap) {
    return new Candidate(names.get(listed), query.name, overlap);
  }
}
