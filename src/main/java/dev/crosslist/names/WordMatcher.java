package dev.crosslist.names;

import dev.crosslist.names.EditCosts.Channel;
import dev.crosslist.names.Pairing.MatchType;
import dev.crosslist.names.Word.Role;
import dev.crosslist.names.Word.ScriptType;
import org.jspecify.annotations.Nullable;

/** Decides whether two words can pair, and at what edit cost. The classifier weighs the result. */
final class WordMatcher {
  /** The edit cost that two words may have, in tenths of a nat: one typo from three letters. */
  private static final int BASE_LIMIT = 33;

  private static final int LIMIT_PER_LETTER = 16;
  private static final int MAX_LIMIT = 200;
  private static final int LONG_WORD = 9;
  private static final int MIN_ABBREVIATION = 3;
  private static final int MAX_SHORTENED = 20;
  private static final int MIN_STEM = 4;
  private static final int MAX_JOINED = 4;
  private static final int CACHED_PAIRS = 16_381;

  private final EditCosts edits;
  private final Vocabulary vocabulary;

  /** A direct-mapped cache, as common words meet again and again. Its entries are immutable. */
  private final @Nullable CachedCost[] costs = new CachedCost[CACHED_PAIRS];

  private record CachedCost(Word a, Word b, int limit, int cost) {}

  WordMatcher(EditCosts edits, Vocabulary vocabulary) {
    this.edits = edits;
    this.vocabulary = vocabulary;
  }

  /** Word {@code i} of the listed name with word {@code j} of the query. */
  @Nullable Pairing pair(Word a, int i, Word b, int j, NameKind kind) {
    return pair(a, i, b, j, kind, true);
  }

  /** For a caller that keeps the result, so that the cache of costs would only cost time. */
  @Nullable Pairing pairOnce(Word a, Word b, NameKind kind) {
    return pair(a, 0, b, 0, kind, false);
  }

  private @Nullable Pairing pair(Word a, int i, Word b, int j, NameKind kind, boolean cached) {
    int letters = Math.min(a.length, b.length);
    MatchType type = typeWithoutEdits(a, b, kind);
    if (type == null && mayHaveEdits(a, b)) {
      int limit = limit(a, b);
      int cost = cached ? cost(a, b, kind, limit) : editCost(a, b, kind, limit);
      MatchType other =
          kind == NameKind.PERSON || cost < EditCosts.TYPO_COST ? null : shortening(a, b);
      if (cost <= limit && (other == null || isOneTypoApart(a, b))) {
        return new Pairing(WordSet.of(i), WordSet.of(j), MatchType.SPELLING, letters, cost / 10.0);
      }
      type = other;
    } else if (type == null && kind != NameKind.PERSON) {
      type = shortening(a, b);
    }
    return type == null ? null : new Pairing(WordSet.of(i), WordSet.of(j), type, letters, 0);
  }

  /** Word {@code at} of one name as the words from {@code start} of the other, written together. */
  @Nullable Pairing joined(Word word, int at, Word[] words, int start, NameKind kind) {
    Word first = words[start];
    if (first.length >= word.length
        || word.role == Role.NUMBER
        || !startAlike(word.phonetics, first.phonetics)) {
      return null;
    }
    Pairing best = null;
    int length = first.length;
    int consonants = first.phonetics.consonants();
    int slack = first.script == word.script ? 1 + word.length / 4 : word.length;
    for (int end = start + 2; end <= Math.min(words.length, start + MAX_JOINED); end++) {
      Word last = words[end - 1];
      length += last.length;
      consonants |= last.phonetics.consonants();
      // The article's l is often not written: Nur al-Din, Nuruddin.
      int unshared = (consonants ^ word.phonetics.consonants()) & ~Phonetics.bit('l');
      if (Math.abs(length - word.length) <= slack
          && Integer.bitCount(unshared) <= (length < LONG_WORD - 2 ? 0 : 2)
          && last.role != Role.NUMBER
          && last.role != Role.INITIAL) {
        Word whole = vocabulary.word(textOf(words, start, end), first.script, kind);
        int limit = limit(word, whole) * 2 / 3;
        int cost = cost(word, whole, kind, limit);
        Pairing pairing =
            new Pairing(
                WordSet.of(at),
                WordSet.run(start, end),
                MatchType.SPACING,
                Math.min(length, word.length),
                cost / 10.0);
        best = cost <= limit && (best == null || pairing.cost() < best.cost()) ? pairing : best;
      }
    }
    return best;
  }

  /**
   * {@link Vocabulary} shares its words, and gives people words of their own, so identity is the
   * key.
   */
  @SuppressWarnings("ReferenceEquality")
  private int cost(Word a, Word b, NameKind kind, int limit) {
    int slot = ((a.hashCode() * 127 + b.hashCode()) & Integer.MAX_VALUE) % CACHED_PAIRS;
    CachedCost cached = costs[slot];
    if (cached == null || cached.a != a || cached.b != b || cached.limit != limit) {
      cached = new CachedCost(a, b, limit, editCost(a, b, kind, limit));
      costs[slot] = cached;
    }
    return cached.cost;
  }

  /** Words of one normalised spelling differ by one romanisation, so their edits cost half. */
  private int editCost(Word a, Word b, NameKind kind, int limit) {
    int divisor = a.phonetics.spelling().equals(b.phonetics.spelling()) ? 2 : 1;
    int cost =
        edits.between(
            a.substrings(edits), b.substrings(edits), channel(a, b, kind), divisor * limit);
    return (cost + divisor - 1) / divisor;
  }

  private static String textOf(Word[] words, int start, int end) {
    String text = words[start].text;
    for (int i = start + 1; i < end; i++) {
      text = text.concat(words[i].text);
    }
    return text;
  }

  private static @Nullable MatchType typeWithoutEdits(Word a, Word b, NameKind kind) {
    if (a.hasTextOf(b)) {
      return MatchType.EQUAL;
    }
    if (a.role == Role.INITIAL || b.role == Role.INITIAL) {
      boolean alike =
          a.role == b.role ? a.initial == b.initial : startAlike(a.phonetics, b.phonetics);
      return alike && a.role != Role.FILLER && b.role != Role.FILLER ? MatchType.INITIAL : null;
    }
    if (a.meaning == null || !a.meaning.equals(b.meaning)) {
      return null;
    }
    boolean oneWord =
        kind == NameKind.PERSON
            || a.phoneticKey().equals(b.phoneticKey())
            || a.text.startsWith(b.text)
            || b.text.startsWith(a.text);
    return oneWord ? MatchType.VARIANT : MatchType.TRANSLATION;
  }

  private static boolean mayHaveEdits(Word a, Word b) {
    if (a.role == Role.INITIAL || b.role == Role.INITIAL) {
      return false;
    }
    if (a.role == Role.NUMBER || b.role == Role.NUMBER) {
      return a.role != b.role && isOneTypoApart(a, b);
    }
    // Hasan and Husayn are close in spelling, but known to be two names.
    if (a.meaning != null && b.meaning != null) {
      return isOneTypoApart(a, b);
    }
    if (!a.phonetics.isWithin(Math.min(a.length, b.length) < LONG_WORD ? 1 : 2, b.phonetics)) {
      return isOneTypoApart(a, b);
    }
    return Word.shareMostLetters(a.letters, b.letters)
        || a.script != b.script
        || a.phonetics.sharesKeyWith(b.phonetics);
  }

  private static boolean startAlike(Phonetics a, Phonetics b) {
    return (a.firstLetters() & b.firstLetters()) != 0;
  }

  private static int limit(Word a, Word b) {
    // A script that leaves out vowels or writes syllables gives shorter words.
    int shorter = Math.min(a.length, b.length);
    int letters =
        a.script == b.script ? shorter : Math.min(2 * shorter, Math.max(a.length, b.length));
    return Math.min(MAX_LIMIT, BASE_LIMIT + LIMIT_PER_LETTER * letters);
  }

  private static Channel channel(Word a, Word b, NameKind kind) {
    if ((a.script == ScriptType.ABJAD) != (b.script == ScriptType.ABJAD)) {
      return Channel.UNVOWELLED;
    }
    return kind == NameKind.PERSON ? Channel.PEOPLE : Channel.THINGS;
  }

  /** Whether one wrong, missing or swapped letter is all that sets two words apart. */
  static boolean isOneTypoApart(Word a, Word b) {
    if (Math.abs(a.length - b.length) > 1 || Integer.bitCount(a.letters ^ b.letters) > 2) {
      return false;
    }
    int shorter = Math.min(a.length, b.length);
    int head = 0;
    while (head < shorter && a.text.charAt(head) == b.text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.text.charAt(a.length - 1 - tail) == b.text.charAt(b.length - 1 - tail)) {
      tail++;
    }
    int between = Math.max(a.length, b.length) - head - tail;
    return between <= 1
        || (between == 2
            && a.length == b.length
            && a.text.charAt(head) == b.text.charAt(head + 1)
            && a.text.charAt(head + 1) == b.text.charAt(head));
  }

  private static @Nullable MatchType shortening(Word a, Word b) {
    if (a.role == Role.NUMBER
        || b.role == Role.NUMBER
        || (a.meaning != null && b.meaning != null)) {
      return null;
    }
    boolean mayShareStem =
        Math.min(a.length, b.length) >= MIN_STEM
            && a.phonetics.keys().size() + b.phonetics.keys().size() > 2;
    if (mayShareStem && a.initial == b.initial && a.text.charAt(1) == b.text.charAt(1)) {
      Word.Stem stem = a.stem();
      if (stem.length() >= MIN_STEM && stem.spelling().equals(b.stem().spelling())) {
        return MatchType.ENDING;
      }
    }
    return shortens(a, b) || shortens(b, a) ? MatchType.ABBREVIATION : null;
  }

  /** Cut off, as in COMM, or without vowels, as in GRP. */
  private static boolean shortens(Word shorter, Word full) {
    if (shorter.initial != full.initial
        || shorter.length < MIN_ABBREVIATION
        || shorter.length >= full.length
        || full.length > MAX_SHORTENED) {
      return false;
    }
    if (full.text.startsWith(shorter.text)) {
      return full.ordinary || shorter.length > MIN_STEM;
    }
    int at = 0;
    for (int i = 1; i < shorter.length && at >= 0; i++) {
      char letter = shorter.text.charAt(i);
      at = PhoneticKey.isVowel(letter) ? -1 : full.text.indexOf(letter, at + 1);
    }
    // Three letters fit too many invented words.
    return at > 0 && (full.ordinary || shorter.length > MIN_ABBREVIATION);
  }
}
