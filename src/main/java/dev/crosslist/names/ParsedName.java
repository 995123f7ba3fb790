package dev.crosslist.names;

import dev.crosslist.names.Tokenizer.Token;
import dev.crosslist.names.Word.Role;
import dev.crosslist.names.Word.ScriptType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A name prepared for {@link NameMatcher}. Immutable; parse once and compare often. Its sets of
 * words are {@link WordSet}s.
 */
public final class ParsedName implements Serializable {
  /** The shortest field that truncates names is taken to have 20 characters, the last a space. */
  public static final int MIN_FIELD_LENGTH = 19;

  private static final long serialVersionUID = 1L;
  private static final int MAX_WORDS = 60;
  private static final Word[] NO_WORDS = {};
  private static final Set<String> NAMED_AFTER = Set.of("named", "im", "imeni");
  private static final String ABD = "abd";
  private static final Set<String> ALLAH = Set.of("allah", "alla", "ullah", "ollah", "allh", "llh");

  /** Abd, the article and a name. The article assimilates to r, s, n, z and t. Not Abdullah. */
  private static final Pattern ABD_COMPOUND =
      Pattern.compile(
          "abd(?:[aeiou]|ou|oo)?"
              + "(?:l(?!l?[ao]+(?:[hyiej]|$)|l?h)|([rsnzt])(?=\\1)|(?=r[ae][hksuzb]|s[ae][lmt]))"
              + "(.{3,})");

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

  ParsedName(TokenizedName name, NameKind kind, Vocabulary vocabulary) {
    TokenizedName source = name.forKind(kind);
    LegalForms.Stripped cleaned = NameCleaner.clean(source, kind, vocabulary::phoneticKey);
    List<Token> tokens = cleaned.tokens();
    List<Word> found = new ArrayList<>(tokens.size() + 1);
    long bracketed = 0;
    long quoted = 0;
    long dedication = 0;
    long starts = 0;
    for (int i = 0; i < tokens.size() && found.size() < MAX_WORDS; i++) {
      Token token = tokens.get(i);
      int start = found.size();
      // Before another word, I is the Slavic "and" rather than a numeral.
      boolean and =
          kind == NameKind.ORGANISATION && token.text().equals("i") && i + 1 < tokens.size();
      addWords(and ? token.withText("and") : token, kind, vocabulary, found);
      long added = WordSet.run(start, found.size());
      starts |= i > 0 && token.segment() != tokens.get(i - 1).segment() ? added & -added : 0;
      bracketed |= token.bracketed() ? added : 0;
      quoted |= token.enclosure() == Token.Enclosure.QUOTES ? added : 0;
      if (dedication != 0
          || (i > 0 && kind == NameKind.ORGANISATION && NAMED_AFTER.contains(token.text()))) {
        dedication |= added;
      }
    }
    this.text = name.text();
    this.kind = kind;
    this.letters = source.letters();
    this.lettersHash = letters.hashCode();
    this.cleanWords = NameCleaner.texts(tokens);
    this.legalFamilies = cleaned.families();
    this.legalFormWords = wordsOf(cleaned.removed(), kind, vocabulary);
    this.words = found.toArray(new Word[found.size()]);
    this.segmentStarts = starts;
    this.syllabic = kind == NameKind.PERSON && areSyllables(words);
    double sum = 0;
    for (int i = 0; i < words.length; i++) {
      // Du and Le are particles in French, and surnames in Chinese and Vietnamese.
      if (syllabic && words[i].role == Role.FILLER && words[i].isSyllable()) {
        words[i] = words[i].as(Role.NAME);
      }
      sum += UnmatchedWords.personal(words[i]);
    }
    this.personal = sum / Math.max(1, words.length);
    long optional =
        bracketed | dedication | (kind == NameKind.PERSON ? quoted | marriedName(words) : 0);
    this.optionalPart = optional == WordSet.run(0, words.length) ? 0 : optional;
    this.shortForm =
        kind != NameKind.ORGANISATION
            ? 0
            : quoted != 0 ? quoted & ~optionalPart : ownAcronym(words, bracketed);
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

  /** Whether a part of it may be left out, such as brackets or all but a quoted part. */
  public boolean hasOptionalPart() {
    return optionalPart != 0 || shortForm != 0;
  }

  /** Whether it is one word, with or without a particle in front, as in al-Zahiri. */
  public boolean isSingleWord() {
    return words.length == 1 || (words.length == 2 && words[0].isFiller() && words[1].isKeyword());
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
    long found = 0;
    int start = 0;
    for (long ends = segmentStarts | WordSet.of(words.length); ends != 0; ends &= ends - 1) {
      long segment = WordSet.run(start, WordSet.first(ends));
      found |= (segment & chosen) != 0 ? segment : 0;
      start = WordSet.first(ends);
    }
    return found;
  }

  /** Gives Abdulrahman and Abd al-Rahman the same words, and so Abdullah and Abd Allah. */
  private static void addWords(
      Token token, NameKind kind, Vocabulary vocabulary, List<Word> words) {
    String text = token.text();
    ScriptType script = ScriptType.of(token.script());
    int last = words.size() - 1;
    Matcher compound = text.startsWith(ABD) ? ABD_COMPOUND.matcher(text) : null;
    if (compound != null && compound.matches()) {
      words.add(vocabulary.word(ABD, ScriptType.ALPHABET, kind));
      words.add(vocabulary.word(compound.group(2), script, kind));
    } else if (last >= 0 && words.get(last).text.equals(ABD) && ALLAH.contains(text)) {
      words.set(last, vocabulary.word("abdullah", ScriptType.ALPHABET, kind));
    } else {
      words.add(vocabulary.word(text, script, kind));
    }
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

  /** In Spanish, "de" and a husband's surname may take the place of the second surname. */
  private static long marriedName(Word[] words) {
    int last = words.length - 1;
    return last >= 4 && words[last - 1].text.equals("de") ? WordSet.of(last) : 0;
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
