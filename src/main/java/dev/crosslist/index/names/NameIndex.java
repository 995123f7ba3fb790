package dev.crosslist.index.names;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.IntLists;
import dev.crosslist.index.store.PackedStrings;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.names.Word;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The distinct listed names of one kind, by their words and by edit distance. A name that several
 * lists give is held and compared once. Thread-safe.
 */
final class NameIndex {
  private static final int KINDS = NameKind.values().length;

  private final NameKind kind;
  private final NameMatcher matcher;
  private final PackedStrings texts;

  /** For each name, pairs of a party's number and the name's position among that party's. */
  private final IntLists bearers;

  private final InvertedIndex inverted;
  private final EditIndex edits;
  private final Accumulator.Pool accumulators;

  /** Made when a name is first compared. A race is harmless. */
  private final @Nullable ParsedName[] parsed;

  private record Distinct(NameTerms terms, IntArrayList bearers) {}

  /** Indexes those of the parties that are of this kind. Their positions are their numbers. */
  NameIndex(NameKind kind, List<Party> parties, NameMatcher matcher) {
    List<Distinct> names = distinctNames(kind, parties, matcher);
    List<NameTerms> terms = names.stream().map(Distinct::terms).toList();
    IntLists.Builder byName = new IntLists.Builder();
    for (int name = 0; name < names.size(); name++) {
      for (int value : names.get(name).bearers.toIntArray()) {
        byName.add(name, value);
      }
    }
    this.kind = kind;
    this.matcher = matcher;
    this.texts = new PackedStrings(terms.stream().map(each -> each.name.text()).toList());
    this.bearers = byName.build(names.size());
    this.inverted = new InvertedIndex(kind, terms, matcher);
    this.edits =
        new EditIndex(terms.stream().map(each -> Letters.of(each.name.writtenWords())).toList());
    this.accumulators = new Accumulator.Pool(inverted.words.termCount(), texts.size());
    this.parsed = new ParsedName[texts.size()];
  }

  NameIndex(NameKind kind, IndexInput in, NameMatcher matcher) {
    this.kind = kind;
    this.matcher = matcher;
    this.texts = new PackedStrings(in);
    this.bearers = new IntLists(in);
    this.inverted = new InvertedIndex(kind, in, matcher);
    this.edits = new EditIndex(in);
    this.accumulators = new Accumulator.Pool(inverted.words.termCount(), texts.size());
    this.parsed = new ParsedName[texts.size()];
  }

  void write(IndexOutput out) throws IOException {
    texts.write(out);
    bearers.write(out);
    inverted.write(out);
    edits.write(out);
  }

  int[] neighbours(Word word) {
    return inverted.words.neighbours(word);
  }

  /** Adds the names that {@link CandidateFilter} accepts, each with the cascade's verdict. */
  void addCandidates(QueryName query, Cascade.Test cascade, List<Candidate> candidates) {
    Accumulator found = accumulators.take();
    addCandidates(query, cascade, found, candidates, null);
    accumulators.release(found);
  }

  /**
   * As {@link #addCandidates}. Those that the cascade rejects also go to the shortlist, as do the
   * other names that share a keyword, sound alike or are within {@code maxEdits}.
   */
  void search(
      QueryName query,
      Cascade.Test cascade,
      int maxEdits,
      List<Candidate> candidates,
      Shortlist shortlist) {
    Accumulator found = accumulators.take();
    addCandidates(query, cascade, found, candidates, shortlist);
    int length = query.distance().from().length();
    edits.forEachWithin(
        maxEdits,
        query.distance(),
        (name, distance) -> {
          Overlap overlap = inverted.overlap(name, query.terms, found);
          double similarity = 1 - distance / (double) Math.max(distance + 1, length);
          shortlist.offer(new Candidate(this, name, query, overlap), similarity * similarity);
        });
    accumulators.release(found);
  }

  /** Gives each name's {@link Candidate#id}, with the number of each party that bears it. */
  void forEachBearer(NameSearch.Bearers action) {
    for (int name = 0; name < texts.size(); name++) {
      for (int bearer = 0; bearer < bearerCount(name); bearer++) {
        action.accept(idOf(name), party(name, bearer));
      }
    }
  }

  int idOf(int name) {
    return name * KINDS + kind.ordinal();
  }

  int bearerCount(int name) {
    return bearers.size(name) / 2;
  }

  int party(int name, int bearer) {
    return bearers.value(bearers.start(name) + 2 * bearer);
  }

  int place(int name, int bearer) {
    return bearers.value(bearers.start(name) + 2 * bearer + 1);
  }

  void clearParsed() {
    Arrays.fill(parsed, null);
  }

  ParsedName parsed(int name) {
    ParsedName known = parsed[name];
    if (known == null) {
      known = matcher.parse(texts.get(name), kind);
      parsed[name] = known;
    }
    return known;
  }

  private void addCandidates(
      QueryName query,
      Cascade.Test cascade,
      Accumulator found,
      List<Candidate> candidates,
      @Nullable Shortlist shortlist) {
    CandidateFilter filter = new CandidateFilter(query.terms, shortlist != null);
    inverted.select(query.terms, filter, InvertedIndex.PROBE_RATIO, found);
    WordPairing pairing = null;
    for (int i = 0; i < found.count(); i++) {
      int name = found.name(i);
      Overlap overlap = inverted.overlap(name, query.terms, found);
      Candidate candidate = null;
      if (filter.accepts(overlap)) {
        // No model may reject a name of the same keywords or letters.
        if (overlap.isEqual() || found.isPrefixed(name)) {
          candidate = new Candidate(this, name, query, overlap, true, null);
        } else {
          pairing = pairing != null ? pairing : new WordPairing(inverted, query.terms, found);
          candidate = tested(name, query, overlap, pairing.features(name), cascade);
        }
        candidates.add(candidate);
      } else if (shortlist != null && (overlap.sharesKeyword() || overlap.soundsAlike())) {
        candidate = new Candidate(this, name, query, overlap);
      }
      if (shortlist != null && candidate != null && !candidate.passedCascade()) {
        shortlist.offer(candidate, filter.estimatedScore(overlap));
      }
    }
  }

  private Candidate tested(
      int name, QueryName query, Overlap overlap, byte[] features, Cascade.Test cascade) {
    return cascade.passes(features)
        ? new Candidate(this, name, query, overlap, true, features.clone())
        : new Candidate(this, name, query, overlap);
  }

  private static List<Distinct> distinctNames(
      NameKind kind, List<Party> parties, NameMatcher matcher) {
    WordDictionary dictionary =
        new WordDictionary(
            Integer.MAX_VALUE, (text, script) -> new IndexWord(matcher.word(text, script, kind)));
    Map<TokenizedName, Distinct> names = new LinkedHashMap<>();
    for (int number = 0; number < parties.size(); number++) {
      Party party = parties.get(number);
      List<Name> own = NameKinds.of(party.entityType()) == kind ? party.names() : List.of();
      for (int place = 0; place < own.size(); place++) {
        Distinct name =
            names.computeIfAbsent(
                new TokenizedName(own.get(place).fullName()).forKind(kind),
                tokens -> new Distinct(dictionary.terms(tokens, kind), new IntArrayList(2)));
        name.bearers.add(number);
        name.bearers.add(place);
      }
    }
    return names.values().stream()
        .filter(name -> name.terms.words.length > 0)
        .sorted(Comparator.comparingInt(name -> name.terms.keywordCount()))
        .toList();
  }
}
