package dev.crosslist.index.names;

import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.names.Word;
import dev.crosslist.names.Word.ScriptType;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The listed names of all kinds, behind one dictionary of the queries' words. Thread-safe. */
public final class NameSearch {
  /**
   * A word takes about 700 bytes with its postings, so a full dictionary takes a fifth of the heap.
   */
  private static final int DICTIONARY_WORDS =
      (int) Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 3500);

  private static final NameKind[] KINDS = NameKind.values();

  private final NameMatcher matcher;
  private final List<NameIndex> indexes;
  private final WordDictionary dictionary = new WordDictionary(DICTIONARY_WORDS, this::resolve);

  /** Takes a name's {@link Candidate#id}, and the number of a party that bears it. */
  public interface Bearers {
    void accept(int name, int party);
  }

  /** The positions of the parties are their numbers. */
  public NameSearch(List<Party> parties, NameMatcher matcher) {
    this.matcher = matcher;
    this.indexes =
        Stream.of(KINDS).parallel().map(kind -> new NameIndex(kind, parties, matcher)).toList();
  }

  /** Takes the matcher that the index was built with. */
  public NameSearch(IndexInput in, NameMatcher matcher) {
    this.matcher = matcher;
    this.indexes = Stream.of(KINDS).map(kind -> new NameIndex(kind, in, matcher)).toList();
  }

  public void write(IndexOutput out) throws IOException {
    for (NameIndex index : indexes) {
      index.write(out);
    }
  }

  /** The names of any kind that share enough with this one to be worth a closer look. */
  public List<Candidate> candidates(String name, Cascade.Test cascade) {
    TokenizedName tokens = new TokenizedName(name);
    List<Candidate> candidates = new ArrayList<>();
    for (NameKind kind : KINDS) {
      index(kind).addCandidates(query(tokens, kind), cascade, candidates);
    }
    return candidates;
  }

  /** Those of one kind. */
  public List<Candidate> candidates(TokenizedName name, NameKind kind, Cascade.Test cascade) {
    List<Candidate> candidates = new ArrayList<>();
    index(kind).addCandidates(query(name, kind), cascade, candidates);
    return candidates;
  }

  /**
   * As {@link #candidates}. Those that the cascade rejects also go to the shortlist, as do the
   * other names that share a keyword, sound alike or are within {@code maxEdits}.
   */
  public List<Candidate> search(
      TokenizedName name, NameKind kind, Cascade.Test cascade, int maxEdits, Shortlist shortlist) {
    List<Candidate> candidates = new ArrayList<>();
    index(kind).search(query(name, kind), cascade, maxEdits, candidates, shortlist);
    return candidates;
  }

  /** Compares a query with names that the index did not find for it, and keeps their order. */
  public List<NameComparison> compare(List<String> listed, String name, NameKind kind) {
    QueryName query = query(new TokenizedName(name), kind);
    return listed.stream()
        .map(each -> new NameComparison(matcher.parse(each, kind), query, Overlap.NONE))
        .toList();
  }

  public void forEachBearer(Bearers action) {
    indexes.forEach(index -> index.forEachBearer(action));
  }

  /** Frees the dictionary and the parsed names, which later queries make again. */
  public void clearCaches() {
    dictionary.clear();
    indexes.forEach(NameIndex::clearParsed);
  }

  public NameMatcher matcher() {
    return matcher;
  }

  private NameIndex index(NameKind kind) {
    return indexes.get(kind.ordinal());
  }

  private QueryName query(TokenizedName name, NameKind kind) {
    return new QueryName(dictionary.terms(name, kind), matcher);
  }

  private IndexWord resolve(String text, ScriptType script) {
    Word person = matcher.uncachedWord(text, script, NameKind.PERSON);
    Word thing = matcher.uncachedWord(text, script, NameKind.ORGANISATION);
    return new IndexWord(
        person,
        thing,
        index(NameKind.PERSON).neighbours(person),
        index(NameKind.ORGANISATION).neighbours(thing),
        index(NameKind.VESSEL).neighbours(thing));
  }
}
