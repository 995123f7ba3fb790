package dev.crosslist.names;

import dev.crosslist.names.Tokenizer.Token;
import dev.crosslist.names.Word.ScriptType;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The second step of parsing: the texts of the words that are compared, and how they are grouped.
 * It needs no look-up in the model, and is all that an index needs. Its sets of words have a bit
 * for each word.
 */
public final class CleanedName {
  private static final int MAX_WORDS = 60;
  private static final Set<String> NAMED_AFTER = Set.of("named", "im", "imeni");
  private static final String ABD = "abd";
  private static final Set<String> ALLAH = Set.of("allah", "alla", "ullah", "ollah", "allh", "llh");

  /** Abd, the article and a name. The article assimilates to r, s, n, z and t. Not Abdullah. */
  private static final Pattern ABD_COMPOUND =
      Pattern.compile(
          "abd(?:[aeiou]|ou|oo)?"
              + "(?:l(?!l?[ao]+(?:[hyiej]|$)|l?h)|([rsnzt])(?=\\1)|(?=r[ae][hksuzb]|s[ae][lmt]))"
              + "(.{3,})");

  final LegalForms.Stripped stripped;
  final long bracketed;
  final long quoted;

  /** The words that follow a comma, a dash, "c/o" or the like. */
  final long segmentStarts;

  private final String text;
  private final String letters;
  private final NameKind kind;
  private final String[] words;
  private final ScriptType[] scripts;
  private final long optionalPart;
  private int size;

  /** {@code phoneticKey} is {@link PhoneticKey#of}, or a cache of it. */
  public CleanedName(TokenizedName name, NameKind kind, UnaryOperator<String> phoneticKey) {
    TokenizedName source = name.forKind(kind);
    this.text = name.text();
    this.letters = source.letters();
    this.kind = kind;
    this.stripped = NameCleaner.clean(source, kind, phoneticKey);
    List<Token> tokens = stripped.tokens();
    this.words = new String[2 * tokens.size()];
    this.scripts = new ScriptType[words.length];
    long inBrackets = 0;
    long inQuotes = 0;
    long dedication = 0;
    long starts = 0;
    for (int i = 0; i < tokens.size() && size < MAX_WORDS; i++) {
      Token token = tokens.get(i);
      int start = size;
      // Before another word, I is the Slavic "and" rather than a numeral.
      boolean and =
          kind == NameKind.ORGANISATION && token.text().equals("i") && i + 1 < tokens.size();
      addWords(and ? "and" : token.text(), ScriptType.of(token.script()));
      long added = WordSet.run(start, size);
      starts |= i > 0 && token.segment() != tokens.get(i - 1).segment() ? added & -added : 0;
      inBrackets |= token.bracketed() ? added : 0;
      inQuotes |= token.enclosure() == Token.Enclosure.QUOTES ? added : 0;
      if (dedication != 0
          || (i > 0 && kind == NameKind.ORGANISATION && NAMED_AFTER.contains(token.text()))) {
        dedication |= added;
      }
    }
    this.bracketed = inBrackets;
    this.quoted = inQuotes;
    this.segmentStarts = starts;
    long optional =
        inBrackets | dedication | (kind == NameKind.PERSON ? quoted | marriedName() : 0);
    this.optionalPart = optional == WordSet.run(0, size) ? 0 : optional;
  }

  /** The name as it was given. */
  public String text() {
    return text;
  }

  /** All its letters and digits, those of prefixes and legal forms too, with no spaces. */
  public String letters() {
    return letters;
  }

  public NameKind kind() {
    return kind;
  }

  /** The number of its compared words: about 60 at most, with Abdulrahman as two. */
  public int size() {
    return size;
  }

  public String word(int position) {
    return words[position];
  }

  public ScriptType script(int position) {
    return scripts[position];
  }

  /** Lower-case ASCII words as they were written, without editorial prefixes and legal forms. */
  public List<String> writtenWords() {
    return NameCleaner.texts(stripped.tokens());
  }

  /** The words that may be left out: brackets, a quoted nickname, and "named after" someone. */
  public long optionalPart() {
    return optionalPart;
  }

  /** The quoted words of an organisation's name, which may stand for the whole. */
  public long quotedShortForm() {
    return kind == NameKind.ORGANISATION ? quoted & ~optionalPart : 0;
  }

  public boolean hasLegalForm() {
    return !stripped.removed().isEmpty();
  }

  /** All words of the segments that hold any of the given ones. */
  public long segmentsOf(long chosen) {
    return WordSet.segmentsOf(chosen, segmentStarts, size);
  }

  /** Gives Abdulrahman and Abd al-Rahman the same words, and so Abdullah and Abd Allah. */
  private void addWords(String token, ScriptType script) {
    Matcher compound = token.startsWith(ABD) ? ABD_COMPOUND.matcher(token) : null;
    if (compound != null && compound.matches()) {
      add(ABD, ScriptType.ALPHABET);
      add(compound.group(2), script);
    } else if (size > 0 && words[size - 1].equals(ABD) && ALLAH.contains(token)) {
      size--;
      add("abdullah", ScriptType.ALPHABET);
    } else {
      add(token, script);
    }
  }

  private void add(String word, ScriptType script) {
    words[size] = word;
    scripts[size++] = script;
  }

  /** In Spanish, "de" and a husband's surname may take the place of the second surname. */
  private long marriedName() {
    int last = size - 1;
    return last >= 4 && words[last - 1].equals("de") ? WordSet.of(last) : 0;
  }
}
