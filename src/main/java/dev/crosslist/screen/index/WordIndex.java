package dev.crosslist.screen.index;

import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The words of the listed names of one kind, and where each occurs. */
final class WordIndex {
  private static final int ABSENT = -1;
  private static final int RECENT_WORDS = 150_001;

  /** In order of sound, so that the words which a query finds lie together in memory. */
  private final List<Term> terms;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final long[] sketches;
  private final int[] shapes;
  private final Postings postings;
  private final KeyTable byKey;
  private final Compounds compounds;
  private final SecondLook secondLook;
  private final PrefixIndex prefixes;
  private final JoinedWords joinedWords;
  private final DirectMappedCache<Word, Sought> sought =
      new DirectMappedCache<>(RECENT_WORDS, this::lookUp);

  /** A word of a query, and where it leads. */
  private static final class Sought {
    final Term term;
    final int same;
    final int[] close;
    final int[] alike;
    final int[] inCompounds;

    Sought(Term term, int same, int[] close, int[] alike, int[] inCompounds) {
      this.term = term;
      this.same = same;
      this.close = close;
      this.alike = alike;
      this.inCompounds = inCompounds;
    }
  }

  WordIndex(List<ParsedName> names) {
    Map<String, Term> known = new HashMap<>();
    Function<Word, Term> learn = word -> known.computeIfAbsent(word.text(), text -> Term.of(word));
    List<Phrase> phrases = names.stream().map(name -> new Phrase(name, learn)).toList();
    this.terms = known.values().stream().sorted(Comparator.comparing(Term::sound)).toList();
    terms.forEach(term -> numbers.put(term.text(), numbers.size()));
    this.sketches = terms.stream().mapToLong(Term::sketch).toArray();
    this.shapes = phrases.stream().mapToInt(Phrase::shape).toArray();
    this.postings = postings(phrases);
    this.byKey = byKey(terms, postings);
    this.compounds = new Compounds(phrases);
    this.secondLook = new SecondLook(phrases);
    this.joinedWords = new JoinedWords(numbers);
    this.prefixes = new PrefixIndex(names);
  }

  Phrase phrase(ParsedName name) {
    return new Phrase(name, word -> sought.get(word).term);
  }

  /** Marks each listed name that has a word like one of a query's. */
  void mark(Phrase query, Marks marks) {
    prefixes.forEach(query.name(), name -> marks.add(name, Phrase.ALL | Overlap.alike(Phrase.ALL)));
    query.forEachKeyword(
        (term, run) -> {
          Sought word = sought.get(term.word());
          if (word.same != ABSENT) {
            postings.mark(word.same, Overlap.same(run), marks);
          }
          for (int close : word.close) {
            postings.mark(close, Overlap.close(run), marks);
          }
          for (int alike : word.alike) {
            postings.mark(alike, Overlap.alike(run), marks);
          }
          for (int entry : word.inCompounds) {
            Postings.markEntry(entry, Overlap.alike(run), marks);
          }
        });
    query.forEachCompound(
        (key, sketch, run) ->
            byKey.forEach(
                key,
                word -> {
                  if (Sketch.resemble(sketch, sketches[word])) {
                    postings.mark(word, Overlap.alike(run), marks);
                  }
                }));
  }

  /** What the marks of a query say about one name. */
  Overlap overlap(int name, Marks marks, Phrase query) {
    Overlap overlap = new Overlap(marks.of(name), shapes[name], query.shape());
    return overlap.lacksOnePair() ? overlap.with(secondLook.marks(name, query, overlap)) : overlap;
  }

  private Sought lookUp(Word word) {
    int same = numberOf(word.text());
    Term term = Term.of(word);
    IntStream.Builder close = IntStream.builder();
    IntStream.Builder alike = IntStream.builder();
    term.forEachFullKey(
        key ->
            byKey.forEach(
                key,
                other ->
                    (Sketch.resemble(term.sketch(), sketches[other]) ? close : alike).add(other)));
    IntConsumer partly =
        other -> {
          if (Sketch.shareMostLetters(term.sketch(), sketches[other])) {
            alike.add(other);
          }
        };
    term.forEachPartialKey(key -> byKey.forEach(key, partly));
    if (same == ABSENT) {
      // Another romanisation may still be one consonant from a listed word.
      word.phoneticKeys().stream()
          .skip(1)
          .forEach(sound -> Term.forEachNearSound(sound, key -> byKey.forEach(key, partly)));
      joinedWords.forEach(word.text(), close);
    }
    return new Sought(
        term,
        same,
        distinctBut(same, close.build().toArray()),
        distinctBut(same, alike.build().toArray()),
        compounds.like(term));
  }

  private int numberOf(String word) {
    return numbers.getOrDefault(word, ABSENT);
  }

  private Postings postings(List<Phrase> names) {
    Postings.Builder places = new Postings.Builder();
    for (int i = 0; i < names.size(); i++) {
      int name = i;
      names.get(name).forEachKeyword((term, run) -> places.add(numberOf(term.text()), name, run));
    }
    return places.build(terms.size());
  }

  private static KeyTable byKey(List<Term> terms, Postings postings) {
    KeyTable.Builder keys = new KeyTable.Builder();
    IntStream.range(0, terms.size())
        .filter(postings::has)
        .forEach(word -> terms.get(word).forEachListedKey(key -> keys.add(key, word)));
    return keys.build();
  }

  /** In place, as a stream's distinct() would box each number. */
  private static int[] distinctBut(int unwanted, int[] words) {
    Arrays.sort(words);
    int count = 0;
    for (int word : words) {
      if (word != unwanted && (count == 0 || words[count - 1] != word)) {
        words[count++] = word;
      }
    }
    return Arrays.copyOf(words, count);
  }
}
