package dev.crosslist.names;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A name prepared for {@link NameMatcher}. Immutable; parse once and compare often. */
public final class ParsedName implements Serializable {
  /** The shortest field that cuts names off is taken to have 20 characters, the last a space. */
  public static final int MIN_FIELD_LENGTH = 19;

  private static final long serialVersionUID = 1L;

  private final String text;
  private final NameKind kind;
  private final transient List<String> words;
  private final transient NameParts parts;
  private final transient Set<String> legalFamilies;
  private final transient Word[] legalFormWords;
  private final transient String letters;

  ParsedName(String text, NameKind kind, Vocabulary vocabulary) {
    List<Token> tokens = NameCleaner.tokens(text, kind);
    LegalForms.Stripped cleaned = NameCleaner.clean(tokens, kind);
    this.text = text;
    this.kind = kind;
    this.words = NameCleaner.texts(cleaned.tokens());
    this.parts = new NameParts(cleaned.tokens(), kind, vocabulary);
    this.legalFamilies = cleaned.families();
    this.legalFormWords = new Word[cleaned.removed().size()];
    Arrays.setAll(
        legalFormWords,
        i -> vocabulary.word(cleaned.removed().get(i).text(), Writing.ALPHABET, kind));
    StringBuilder all = new StringBuilder(text.length());
    tokens.forEach(token -> all.append(token.text()));
    this.letters = all.toString();
  }

  /** For the {@link NameMatcher#shipped} matcher. */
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
    return words;
  }

  /** Whether a part of it may be left out, such as brackets or all but a quoted core. */
  public boolean hasAside() {
    return parts.aside != 0 || parts.core != 0;
  }

  /** The words as they are compared: at most 60, and with Abdulrahman as two. */
  public List<Word> comparedWords() {
    return List.of(parts.words);
  }

  /** All its letters and digits, those of prefixes and legal forms too, with no spaces. */
  public String letters() {
    return letters;
  }

  /** Whether it could be what a field of fixed length leaves of the other name. */
  boolean isStartOf(ParsedName other) {
    return text.length() >= MIN_FIELD_LENGTH
        && letters.length() < other.letters.length()
        && other.letters.startsWith(letters);
  }

  /** Whether it is a person's name of single syllables, as Chinese and Korean names are. */
  public boolean isSyllabic() {
    return parts.syllabic;
  }

  /** Whether it has a word such as "Bureau" or "Branch", which make it that of a part. */
  public boolean namesSubunit() {
    return words.stream().anyMatch(UnmatchedWords.PART_WORDS::containsKey);
  }

  Word[] legalFormWords() {
    return legalFormWords;
  }

  NameParts parts() {
    return parts;
  }

  Set<String> legalFamilies() {
    return legalFamilies;
  }

  /** Only the text and kind are sent: parsing again is quicker than reading the parts. */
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
