package dev.crosslist.names;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A word of a name, with all that comparing it needs. {@link Vocabulary} makes and caches them. */
public final class Word {
  static final Map<String, String> SUBUNIT_WORDS = WordList.headings("part-words.txt");

  /** The log-odds beyond which a word is no more clearly a person's or an organisation's. */
  private static final double MAX_PERSONAL = 5;

  final String text;
  final Role role;
  final ScriptType script;
  final Phonetics phonetics;

  /** What a word list says it stands for: "plant" for zavod, "2" for II, "sergei" for Serhiy. */
  final @Nullable String meaning;

  final Frequency frequency;

  /** Whether it is a word of English, or a term of the word lists for organisations. */
  final boolean ordinary;

  /** Whether it is a word such as "Bureau", which names a unit of an organisation. */
  final boolean unit;

  /** The text as edit distance reads it, with damaged letters repaired. */
  private final String repaired;

  private volatile @Nullable Stem stem;
  private volatile short @Nullable [] substrings;

  // Derived from the text, so that most pairs are ruled out without reading it.
  final int length;
  final char initial;
  final int letters;
  private final int hash;

  /** Whether it is no longer than its phonetic key, as joined initials are: JM, but not Jim. */
  final boolean vowelless;

  /**
   * How rare a word is in the world, in nats: minus the logarithm of its probability.
   *
   * @param ofSpelling of this very spelling
   * @param ofMeaning of the commoner of the spelling and its meaning
   * @param personal the log-odds that it is from a person's name rather than an organisation's
   */
  record Frequency(double ofSpelling, double ofMeaning, double personal) {}

  /** The word without its ending: its length, and its normalised spelling. */
  record Stem(int length, String spelling) {}

  Word(
      String text,
      Role role,
      ScriptType script,
      Phonetics phonetics,
      @Nullable String meaning,
      Frequency frequency,
      boolean ordinary,
      String repaired) {
    this.text = text;
    this.role = role;
    this.script = script;
    this.phonetics = phonetics;
    this.meaning = meaning;
    this.frequency = frequency;
    this.ordinary = ordinary;
    this.repaired = repaired;
    this.unit = "unit".equals(SUBUNIT_WORDS.get(meaning != null ? meaning : text));
    this.length = text.length();
    this.initial = text.charAt(0);
    int bits = 0;
    for (int i = 0; i < length; i++) {
      bits |= Phonetics.bit(text.charAt(i));
    }
    this.letters = bits;
    this.hash = text.hashCode();
    this.vowelless = phoneticKey().length() >= length;
  }

  /** In lower-case ASCII. */
  public String text() {
    return text;
  }

  /** How much it says about who is meant, in nats. */
  public double information() {
    return frequency.ofMeaning;
  }

  /** Whether it is more than an initial, a particle or a word such as "Group". */
  public boolean isKeyword() {
    return role.isKeyword();
  }

  public Role role() {
    return role;
  }

  public ScriptType script() {
    return script;
  }

  /** The log-odds, from -5 to 5, that it is from a person's name rather than an organisation's. */
  public double personal() {
    return Math.max(-MAX_PERSONAL, Math.min(MAX_PERSONAL, frequency.personal));
  }

  /** Whether it is a title, a particle or a stop word. */
  public boolean isFiller() {
    return role == Role.FILLER;
  }

  /** Whether it is a word of English, or a term that the word lists translate. */
  public boolean isOrdinary() {
    return ordinary;
  }

  /** Its {@link PhoneticKey}s. The English one comes first. */
  public List<String> phoneticKeys() {
    return phonetics.keys();
  }

  /** The first of {@link #phoneticKeys}. */
  public String phoneticKey() {
    return phonetics.keys().get(0);
  }

  /** Takes two sets of letters as bits, and tells whether they share two thirds of the smaller. */
  public static boolean shareMostLetters(int letters, int others) {
    return 3 * Integer.bitCount(letters & others)
        >= 2 * Math.min(Integer.bitCount(letters), Integer.bitCount(others)) - 1;
  }

  public @Nullable String meaning() {
    return meaning;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word word
        && hasTextOf(word)
        && script == word.script
        && role == word.role;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Its {@link EditCosts#substringsOf}, made on first use: most words of queries need none. */
  short[] substrings(EditCosts edits) {
    short[] known = substrings;
    if (known == null) {
      known = edits.substringsOf(repaired);
      substrings = known;
    }
    return known;
  }

  /** Made on first use. */
  Stem stem() {
    Stem known = stem;
    if (known == null) {
      String letters = Phonetics.stem(text);
      known = new Stem(letters.length(), PhoneticKey.spelling(letters));
      stem = known;
    }
    return known;
  }

  Word as(Role newRole) {
    return new Word(text, newRole, script, phonetics, meaning, frequency, ordinary, repaired);
  }

  boolean hasTextOf(Word other) {
    return hash == other.hash && text.equals(other.text);
  }

  /** Whether it has the form of one Chinese, Korean or Vietnamese syllable. */
  public boolean isSyllable() {
    if (script != ScriptType.ALPHABET || length > 6) {
      return script == ScriptType.SYLLABLE;
    }
    int at = 0;
    while (at < length && !PhoneticKey.isVowel(text.charAt(at))) {
      at++;
    }
    int onset = at;
    while (at < length && PhoneticKey.isVowel(text.charAt(at))) {
      at++;
    }
    return at > onset
        && onset <= 3
        && (at == length
            || (at + 1 == length && "nmklptr".indexOf(text.charAt(at)) >= 0)
            || (at + 2 == length && (text.endsWith("ng") || text.endsWith("nh"))));
  }

  /** The part that a word plays in a name. */
  public enum Role {
    /** A given name, a surname or any other word that identifies. */
    NAME,
    /** A father's name with an ending such as -ovich. */
    PATRONYMIC,
    NUMBER,
    INITIAL,
    /** A word such as "Group" that organisations add and drop freely. */
    GENERIC,
    /** A title, particle or stop word. */
    FILLER;

    public boolean isKeyword() {
      return this != FILLER && this != INITIAL && this != GENERIC;
    }
  }

  /** How much a word's script says about its sound. */
  public enum ScriptType {
    ALPHABET,
    /** Arabic and Hebrew leave out short vowels. */
    ABJAD,
    /** A Chinese or Korean syllable, where any other sound makes another name. */
    SYLLABLE;

    static ScriptType of(UnicodeScript script) {
      return switch (script) {
        case ARABIC, HEBREW -> ABJAD;
        case HAN, HANGUL -> SYLLABLE;
        default -> ALPHABET;
      };
    }
  }
}
