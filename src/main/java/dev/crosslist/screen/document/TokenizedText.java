package dev.crosslist.screen.document;

import dev.crosslist.names.English;
import dev.crosslist.screen.document.TextWord.Casing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A document as words and the gaps between them. */
final class TokenizedText {
  private static final String LETTER = "[\\p{L}&&[^\\p{IsHan}]]";

  /** A line of a payment message may open with a tag such as ":50K:", or go on with "1/". */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<markup>(?m:^:\\d\\d[A-Z]?:|^\\d/)|&amp;)"
              + "|(?<![\\p{L}\\d.])(?<dotted>(?:\\p{Lu}\\.){2,6}+(?:\\p{Lu}\\b)?|(?i:m/[vt]\\b))"
              + "|[\\p{L}&&\\p{IsHan}]|\\d{1,60}+|"
              + (LETTER + "(?:" + LETTER + "|[\\p{M}\\p{Cf}]|['’`](?![sS]\\b)(?=\\p{L})){0,60}+"));

  private static final Pattern CUT = Pattern.compile("-? *\\R *(?:\\d/|//)?");

  /** Without a bound, a text of hyphenated lines would be rejoined in quadratic time. */
  private static final int MAX_CUT_WORD = 60;

  private final String text;
  private final List<TextWord> words;
  private final Gap[] gaps;

  /** {@code listed} tells whether a folded word occurs in any listed name. */
  TokenizedText(String text, Predicate<String> listed, WorkLimit limit) {
    this.text = text;
    this.words = split(text, listed, limit);
    this.gaps = new Gap[words.size() + 1];
    Arrays.fill(gaps, Gap.STOP);
    for (int i = 1; i < words.size(); i++) {
      gaps[i] = Gap.after(words.get(i - 1), textBefore(i));
    }
  }

  int size() {
    return words.size();
  }

  TextWord word(int index) {
    return words.get(index);
  }

  /** The words from one index up to another, as far as the document has them. */
  List<TextWord> words(int from, int to) {
    return words.subList(Math.max(0, from), Math.min(words.size(), to));
  }

  /** Both ends of the document are a {@link Gap#STOP}. */
  Gap gapBefore(int index) {
    return gaps[index];
  }

  String textBefore(int index) {
    int start = index == 0 ? 0 : words.get(index - 1).end();
    return text.substring(start, index == words.size() ? text.length() : words.get(index).start());
  }

  Span span(int from, int to) {
    return new Span(this, from, to);
  }

  /** What stands between two words, from the weakest break to the strongest. */
  enum Gap {
    /** A space, a hyphen, or the dot after an initial. */
    SPACE,
    /** A comma, slash, bracket or quotation mark, as in "KARVAN, Hasan". */
    PAUSE,
    LINE,
    /** The end of a sentence or of a field. No name goes on past it. */
    STOP;

    private static final String JOINING = " \u00a0-‐‑.&_'’";
    private static final String STOPPING = "!?;:<>|=。";
    private static final int MAX_ABBREVIATION = 3;

    static Gap after(TextWord word, String between) {
      boolean abbreviated =
          word.is(Cue.TITLE)
              || word.text().length() == 1
              || (word.text().length() <= MAX_ABBREVIATION && word.casing() != Casing.LOWER);
      boolean endsSentence = between.length() > 1 && between.contains(".") && !abbreviated;
      if (endsSentence || StringUtils.containsAny(between, STOPPING)) {
        return STOP;
      }
      if (StringUtils.containsAny(between, "\n\r\f\u2028")) {
        return LINE;
      }
      boolean joined = StringUtils.containsOnly(between.replace("&amp;", "&"), JOINING);
      return joined && !between.contains("--") && !between.contains(" - ") ? SPACE : PAUSE;
    }
  }

  /** Rejoins the words that a line break has cut in two. */
  private static List<TextWord> split(String text, Predicate<String> listed, WorkLimit limit) {
    Map<String, TextWord> known = new HashMap<>();
    List<TextWord> words = new ArrayList<>();
    Matcher matcher = WORD.matcher(text);
    while (matcher.find()) {
      limit.checkCancelled();
      if (matcher.start("markup") >= 0 || isPossessive(text, matcher)) {
        continue;
      }
      TextWord word =
          known
              .computeIfAbsent(matcher.group(), written -> TextWord.of(0, 0, written))
              .at(matcher.start(), matcher.end());
      int last = words.size() - 1;
      if (last >= 0 && isCut(text, words.get(last), word, listed)) {
        TextWord head = words.remove(last);
        word = TextWord.of(head.start(), word.end(), head.text() + word.text());
      }
      words.add(word);
    }
    return words;
  }

  private static boolean isPossessive(String text, Matcher word) {
    return word.group().equalsIgnoreCase("s")
        && word.start() > 1
        && "'’`".indexOf(text.charAt(word.start() - 1)) >= 0
        && Character.isLetter(text.charAt(word.start() - 2));
  }

  private static boolean isCut(
      String text, TextWord head, TextWord tail, Predicate<String> listed) {
    if (head.isNumber()
        || head.isIdeograph()
        || head.text().length() > MAX_CUT_WORD
        || !CUT.matcher(text.substring(head.end(), tail.start())).matches()) {
      return false;
    }
    String whole = head.folded() + tail.folded();
    if (text.charAt(head.end()) == '-') {
      return listed.test(whole) || English.has(whole) || tail.casing() == Casing.LOWER;
    }
    boolean twoWords =
        (head.ordinary() && tail.ordinary())
            || (head.casing() == Casing.CAPITALISED && tail.casing() == Casing.CAPITALISED);
    return listed.test(whole) && !twoWords;
  }
}
