package dev.crosslist.names;

import dev.crosslist.names.Tokenizer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Folds names and other text to lower-case ASCII words. Thread-safe. */
public final class NameCleaner {
  private static final Map<String, List<String>> PREFIXES = WordList.read("prefixes.txt");

  private static final Set<String> FIRST_WORDS =
      PREFIXES.values().stream()
          .flatMap(List::stream)
          .map(prefix -> prefix.split(" ", 2)[0])
          .collect(Collectors.toSet());

  private static final Set<String> CONNECTIVES = WordList.headings("connectives.txt").keySet();

  private NameCleaner() {}

  /**
   * The words of a name, without editorial prefixes and legal forms. Never empty for a name that
   * has a letter or a digit.
   */
  public static List<String> words(String name, NameKind kind) {
    return texts(clean(new TokenizedName(name).forKind(kind), kind, PhoneticKey::of).tokens());
  }

  /**
   * Loads the name model and the tables of the lists' scripts in the background, for a caller with
   * a core to spare.
   */
  public static void warmUp() {
    ForkJoinPool.commonPool()
        .execute(() -> ParsedName.of("é Иван محمد 海 한", NameKind.ORGANISATION));
  }

  /** The words of any text, with nothing dropped. */
  public static List<String> words(String text) {
    return texts(Tokenizer.split(text));
  }

  /** Whether lower-case letters, without spaces, are those of a legal form. */
  public static boolean isLegalForm(String letters) {
    return LegalForms.isForm(letters);
  }

  static LegalForms.Stripped clean(
      TokenizedName name, NameKind kind, UnaryOperator<String> phoneticKey) {
    List<Token> tokens = withoutConnectives(withoutPrefixes(name.tokens(), kind));
    if (kind == NameKind.PERSON) {
      return new LegalForms.Stripped(tokens, Set.of(), List.of());
    }
    if (kind == NameKind.VESSEL) {
      return new LegalForms.Stripped(joinLetters(tokens, letter -> true), Set.of(), List.of());
    }
    // Dotted letters join first, so that no legal form is cut from the middle of "N.A.B.C.".
    LegalForms.Stripped stripped =
        LegalForms.strip(joinLetters(tokens, Token::dotted), phoneticKey);
    return new LegalForms.Stripped(
        joinLetters(withoutPrefixes(stripped.tokens(), kind), letter -> true),
        stripped.families(),
        stripped.removed());
  }

  private static List<Token> withoutPrefixes(List<Token> tokens, NameKind kind) {
    int start = 0;
    while (start + 1 < tokens.size()) {
      String first = tokens.get(start).text();
      if (!FIRST_WORDS.contains(first)) {
        break;
      }
      List<String> prefixes = PREFIXES.getOrDefault(kind.name(), List.of());
      if (start + 2 < tokens.size()
          && prefixes.contains(first + " " + tokens.get(start + 1).text())) {
        start += 2;
      } else if (prefixes.contains(first)) {
        start++;
      } else {
        break;
      }
    }
    return start == 0 ? tokens : tokens.subList(start, tokens.size());
  }

  /** Takes "a.k.a.", "c/o" and the like from between two names, and starts a segment there. */
  private static List<Token> withoutConnectives(List<Token> tokens) {
    if (tokens.size() < 3) {
      return tokens;
    }
    List<Token> kept = new ArrayList<>(tokens.size());
    int segments = 0;
    int start = 0;
    while (start < tokens.size()) {
      Token token = tokens.get(start);
      String text = token.text();
      int end = start + 1;
      while (token.isLetter()
          && end < tokens.size()
          && tokens.get(end).isLetter()
          && tokens.get(end).dotted()) {
        text = text + "." + tokens.get(end++).text();
      }
      if (start > 0 && end < tokens.size() && CONNECTIVES.contains(text)) {
        segments++;
      } else {
        for (int i = start; i < end; i++) {
          token = tokens.get(i);
          kept.add(segments == 0 ? token : token.inSegment(token.segment() + segments));
        }
      }
      start = end;
    }
    return kept;
  }

  /** Makes one word of each run of single letters. */
  private static List<Token> joinLetters(List<Token> tokens, Predicate<Token> continuesRun) {
    if (!hasLetter(tokens)) {
      return tokens;
    }
    List<Token> joined = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (i > 0 && token.isLetter() && tokens.get(i - 1).isLetter() && continuesRun.test(token)) {
        Token run = joined.remove(joined.size() - 1);
        token = run.withText(run.text() + token.text());
      }
      joined.add(token);
    }
    return joined;
  }

  private static boolean hasLetter(List<Token> tokens) {
    for (Token token : tokens) {
      if (token.isLetter()) {
        return true;
      }
    }
    return false;
  }

  static List<String> texts(List<Token> tokens) {
    String[] texts = new String[tokens.size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = StringUtils.remove(tokens.get(i).text(), DamagedLetters.LOST);
    }
    return List.of(texts);
  }
}
