package dev.crosslist.names;

import dev.crosslist.names.Tokenizer.Token;
import dev.crosslist.names.Word.Role;
import dev.crosslist.names.Word.ScriptType;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A name prepared for {@link NameMatcher}. Immutable; parse once and compare often. Its sets of
 * words are {@link WordSet}s.
 */
public final class ParsedName implements Serializable {
  /** The shortest field that truncates names is taken to have 20 characters, the last a space. */
  public static final int MIN_FIELD_LENGTH = 19;

  private static final long serialVersionUID = 1L;
  private static final Word[] NO_WORDS = {};

  final transient Word[] words;

  /** The words that may be left out: brackets, a quoted nickname, and "named after" someone. */
  final transient long optionalPart;

  /** The words that may stand for an organisation's whole name: a quoted part, or its acronym. */
  final transient long shortForm;

  /** The mean log-odds that its words are a person's rather than an organisation's. */
  final transient double personal;

  final transient Word[] legalFormWords;
  final transient Set<String> legalFamilies;

  private final String text;
  private final NameKind kind;
  private final transient List<String> cleanWords;
  private final transient String letters;
  private final transient int lettersHash;
  private final transient boolean syllabic;

  /** The words that follow a comma, a dash, "c/o" or the like. */
  private final transient long segmentStarts;

  ParsedName(CleanedName name, Vocabulary vocabulary) {
    this.text = name.text();
    this.kind = name.kind();
    this.letters = name.letters();
    this.lettersHash = letters.hashCode();
    this.cleanWords = name.writtenWords();
    this.legalFamilies = name.stripped.families();
    this.legalFormWords = wordsOf(name.stripped.removed(), kind, vocabulary);
    this.words = new Word[name.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = vocabulary.word(name.word(i), name.script(i), kind);
    }
    this.segmentStarts = name.segmentStarts;
    this.syllabic = kind == NameKind.PERSON && areSyllables(words);
    double sum = 0;
    for (int i = 0; i < words.length; i++) {
      // Du and Le are particles in French, and surnames in Chinese and Vietnamese.
      if (syllabic && words[i].role == Role.FILLER && words[i].isSyllable()) {
        words[i] = words[i].as(Role.NAME);
      }
      sum += words[i].personal();
    }
    this.personal = sum / Math.max(1, words.length);
    this.optionalPart = name.optionalPart();
    this.shortForm =
        kind == NameKind.ORGANISATION && name.quoted == 0
            ? ownAcronym(words, name.bracketed)
            : name.quotedShortForm();
  }

  /** Parses with the {@link NameMatcher#shipped} matcher. */
  public static ParsedName of(String name, NameKind kind) {
    return NameMatcher.shipped().parse(name, kind);
  }

  /** The name as it was given. */
  public String text() {
    return text;
  }

  public NameKind kind() {
    return kind;
  }

  /** Lower-case ASCII words, without editorial prefixes and legal forms. */
  public List<String> words() {
    return cleanWords;
  }

  /** The words as they are compared: at most 60, and with Abdulrahman as two. */
  public List<Word> comparedWords() {
    return List.of(words);
  }

  /** All its letters and digits, those of prefixes and legal forms too, with no spaces. */
  public String letters() {
    return letters;
  }

  /** Whether it is a person's name of single syllables, as Chinese and Korean names are. */
  public boolean isSyllabic() {
    return syllabic;
  }

  /** Whether it has a word such as "Bureau" or "Branch". */
  public boolean namesSubunit() {
    return cleanWords.stream().anyMatch(Word.SUBUNIT_WORDS::containsKey);
  }

  boolean hasLettersOf(ParsedName other) {
    return lettersHash == other.lettersHash && letters.equals(other.letters);
  }

  /** Whether it could be the other name, truncated by a field of fixed length. */
  boolean isStartOf(ParsedName other) {
    return text.length() >= MIN_FIELD_LENGTH
        && letters.length() < other.letters.length()
        && other.letters.startsWith(letters);
  }

  /** Whether the paired words are the short form, but for fillers and at most one more word. */
  boolean isPairedByShortForm(long paired) {
    if (shortForm == 0 || Long.bitCount(paired & ~shortForm) > 1) {
      return false;
    }
    for (long rest = shortForm & ~paired; rest != 0; rest &= rest - 1) {
      if (words[WordSet.first(rest)].role != Role.FILLER) {
        return false;
      }
    }
    return true;
  }

  /** Whether a word merely repeats a paired one. Short ones, like syllables, repeat on purpose. */
  boolean repeats(int at, long paired) {
    for (long rest = paired; rest != 0; rest &= rest - 1) {
      if (words[WordSet.first(rest)].hasTextOf(words[at])) {
        return words[at].length > 4;
      }
    }
    return false;
  }

  /** All words of the segments that hold any of the given ones. */
  long segmentsOf(long chosen) {
    return WordSet.segmentsOf(chosen, segmentStarts, words.length);
  }

  private static Word[] wordsOf(List<Token> tokens, NameKind kind, Vocabulary vocabulary) {
    Word[] words = tokens.isEmpty() ? NO_WORDS : new Word[tokens.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = vocabulary.word(tokens.get(i).text(), ScriptType.ALPHABET, kind);
    }
    return words;
  }

  private static boolean areSyllables(Word[] words) {
    for (Word word : words) {
      if (word.role != Role.FILLER && !word.isSyllable()) {
        return false;
      }
    }
    return true;
  }

  private static long ownAcronym(Word[] words, long bracketed) {
    int at = WordSet.first(bracketed);
    return Long.bitCount(bracketed) == 1 && Concatenations.acronym(words[at], at, words, 0) != null
        ? bracketed
        : 0;
  }

  /** Only the text and kind are serialised: parsing again is quicker than reading the words. */
  private Object readResolve() {
    return of(text, kind);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParsedName name && text.equals(name.text) && kind == name.kind;
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + kind.name().hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
