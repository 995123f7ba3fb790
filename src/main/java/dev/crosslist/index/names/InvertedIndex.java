package dev.crosslist.index.names;

import dev.crosslist.index.names.CandidateFilter.Reach;
import dev.crosslist.index.names.NameTerms.Compound;
import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.IntLists;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import java.io.IOException;
import java.util.List;

/**
 * Finds the listed names of one kind that share terms with a query. Postings select the names, and
 * a forward index then gives the {@link Overlap} of each.
 */
final class InvertedIndex {
  /** About how many postings can be scanned in the time that one name's overlap takes. */
  static final int PROBE_RATIO = 40;

  private static final int NO_WORD = -1;

  final WordIndex words;
  final ForwardIndex forward;

  private final IntLists postings;
  private final PrefixIndex prefixes;

  // Names are numbered by their count of keywords. These are the first names with more than 1 and
  // 2.
  private final int oneKeywordEnd;
  private final int twoKeywordsEnd;

  /** The names must be sorted by {@link NameTerms#keywordCount}. */
  InvertedIndex(NameKind kind, List<NameTerms> names, NameMatcher matcher) {
    Terms terms = new Terms(kind, names, matcher);
    this.words = new WordIndex(kind, terms, matcher);
    this.postings = words.postings;
    this.forward = terms.byName;
    this.prefixes = new PrefixIndex(names.stream().map(name -> name.name.letters()).toList());
    this.oneKeywordEnd = (int) names.stream().filter(name -> name.keywordCount() <= 1).count();
    this.twoKeywordsEnd = (int) names.stream().filter(name -> name.keywordCount() <= 2).count();
  }

  InvertedIndex(NameKind kind, IndexInput in, NameMatcher matcher) {
    this.words = new WordIndex(kind, in, matcher);
    this.postings = words.postings;
    this.forward = new ForwardIndex(in);
    this.prefixes = new PrefixIndex(in);
    this.oneKeywordEnd = in.readInt();
    this.twoKeywordsEnd = in.readInt();
  }

  void write(IndexOutput out) throws IOException {
    words.write(out);
    forward.write(out);
    prefixes.write(out);
    out.write(oneKeywordEnd);
    out.write(twoKeywordsEnd);
  }

  /**
   * Marks the terms that the query matches, and selects every name that the filter could accept:
   * those with two postings, and those with one that is within the filter's {@link Reach}.
   *
   * <p>If one word has over {@code probeRatio} times the postings of the rest, as a common given
   * name has, they are not scanned. The names of the rarer words are all selected instead, and
   * probed for it in the forward index. That misses only names in which it alone matches, twice.
   */
  void select(NameTerms query, CandidateFilter filter, int probeRatio, Accumulator found) {
    int probed = dominantWord(query, probeRatio);
    for (int i = 0; i < query.words.length; i++) {
      if (query.isKeyword(i) && query.words[i].neighbours(query.kind).length > Neighbours.FIRST) {
        selectByWord(query, i, filter, probed, found);
      }
    }
    for (Compound compound : query.compounds()) {
      words.findWordsLike(compound, found.buffer);
      for (int i = 0; i < found.buffer.size(); i++) {
        long matches = Overlap.similar(compound.span());
        int term = found.buffer.getInt(i);
        found.mark(term, matches);
        selectBefore(namesEnd(probed != NO_WORD ? Reach.ANY : filter.reach(matches)), term, found);
        found.selectRepeated(postings.get(term));
      }
    }
    prefixes.addNames(query.name, found.prefixed);
    for (int i = 0; i < found.prefixed.size(); i++) {
      found.select(found.prefixed.getInt(i));
    }
    int sum = 0;
    for (int i = 0; i < found.count(); i++) {
      sum += forward.shape(found.name(i));
    }
    found.prefetched = sum;
  }

  /**
   * The overlap of any listed name with the query. Where the rest of both names agree, one more
   * pair of words needs only signatures that resemble each other, and no common key.
   */
  Overlap overlap(int name, NameTerms query, Accumulator found) {
    int shape = forward.shape(name);
    int first = forward.start(name);
    long matches = found.isPrefixed(name) ? Overlap.WHOLE : 0;
    for (int at = first, end = forward.end(name); at < end; at++) {
      long ofTerm = found.matches(forward.term(at));
      long span = forward.span(at);
      // Adds both if neither is 0, without a branch, which would often be mispredicted.
      matches |= (ofTerm | span) & (-ofTerm & -span) >> (Long.SIZE - 1);
    }
    Overlap overlap = new Overlap(matches, shape, query.shape);
    long more = overlap.lacksOnePair() ? resemblingPair(overlap, first, query) : 0;
    return new Overlap(matches | more, shape, query.shape);
  }

  private static int dominantWord(NameTerms query, int probeRatio) {
    int dominant = NO_WORD;
    long most = 0;
    long all = 0;
    for (int i = 0; i < query.words.length; i++) {
      int count =
          query.isKeyword(i) ? Neighbours.postings(query.words[i].neighbours(query.kind)) : 0;
      all += count;
      if (count > most) {
        most = count;
        dominant = i;
      }
    }
    return most > probeRatio * (all - most) ? dominant : NO_WORD;
  }

  private void selectByWord(
      NameTerms query, int position, CandidateFilter filter, int probed, Accumulator found) {
    int[] neighbours = query.words[position].neighbours(query.kind);
    int word = NameTerms.bit(position);
    found.markAll(neighbours, word);
    if (position != probed) {
      int[] names = postingsOf(query, position);
      if (probed != NO_WORD) {
        for (int name : names) {
          found.select(name);
        }
        return;
      }
      found.selectRepeated(names);
    }
    int equalEnd = namesEnd(filter.reach(Overlap.equal(word)));
    int closeEnd = namesEnd(filter.reach(Overlap.close(word)));
    int similarEnd = namesEnd(filter.reach(Overlap.similar(word)));
    for (int i = Neighbours.FIRST; i < neighbours.length; i++) {
      int term = Neighbours.term(neighbours[i]);
      int relation = Neighbours.relation(neighbours[i]);
      boolean alone = Neighbours.standsAlone(neighbours[i]);
      int end =
          relation == Neighbours.SIMILAR
              ? similarEnd
              : relation == Neighbours.EQUAL ? equalEnd : closeEnd;
      if (alone && words.isCompound(term) && filter.acceptsCompoundAlone()) {
        end = Integer.MAX_VALUE;
      }
      if (end > (alone ? 0 : oneKeywordEnd)) {
        selectBefore(end, term, found);
      }
      if (relation == Neighbours.PART && position == probed) {
        found.selectRepeated(postings.get(term));
      }
    }
  }

  /**
   * The postings of a word's neighbours in one array, which takes far fewer cache misses to scan.
   */
  private int[] postingsOf(NameTerms query, int position) {
    IndexWord word = query.words[position];
    int[] kept = word.keptPostings(query.kind);
    if (kept != null) {
      return kept;
    }
    int[] neighbours = word.neighbours(query.kind);
    int[] all = new int[Neighbours.postings(neighbours)];
    for (int i = Neighbours.FIRST, count = 0; i < neighbours.length; i++) {
      count = postings.copy(Neighbours.term(neighbours[i]), all, count);
    }
    word.offerPostings(query.kind, all, query.dictionary);
    return all;
  }

  /** The first name beyond the reach. */
  private int namesEnd(Reach reach) {
    return switch (reach) {
      case NONE -> 0;
      case ONE_KEYWORD -> oneKeywordEnd;
      case TWO_KEYWORDS -> twoKeywordsEnd;
      case ANY -> Integer.MAX_VALUE;
    };
  }

  private void selectBefore(int namesEnd, int term, Accumulator found) {
    for (int at = postings.start(term), end = postings.end(term);
        at < end && postings.value(at) < namesEnd;
        at++) {
      found.select(postings.value(at));
    }
  }

  /** The matches of the first unpaired words that resemble each other, or 0. */
  private long resemblingPair(Overlap overlap, int firstTerm, NameTerms query) {
    for (int inQuery = overlap.queryUnpaired(); inQuery != 0; inQuery &= inQuery - 1) {
      long signature = query.words[Integer.numberOfTrailingZeros(inQuery)].signature;
      for (int listed = overlap.listedUnpaired(); listed != 0; listed &= listed - 1) {
        int term = forward.term(firstTerm + Integer.numberOfTrailingZeros(listed));
        if (TokenSignature.resemble(signature, words.signature(term))) {
          return Integer.lowestOneBit(listed) | Overlap.similar(Integer.lowestOneBit(inQuery));
        }
      }
    }
    return 0;
  }
}
