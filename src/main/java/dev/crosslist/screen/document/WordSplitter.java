package dev.crosslist.screen.document;

import dev.crosslist.names.English;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a document into words, and mends those that a line's end has cut in two. */
final class WordSplitter {
  private static final String LETTER = "[\\p{L}&&[^\\p{IsHan}]]";

  /** A line of a payment message may open with a tag such as ":50K:", or go on with "1/". */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<markup>(?m:^:\\d\\d[A-Z]?:|^\\d/)|&amp;)"
              + "|(?<![\\p{L}\\d.])(?<dotted>(?:\\p{Lu}\\.){2,6}+(?:\\p{Lu}\\b)?|(?i:m/[vt]\\b))"
              + "|[\\p{L}&&\\p{IsHan}]|\\d{1,60}+|"
              + (LETTER + "(?:" + LETTER + "|[\\p{M}\\p{Cf}]|['’`](?![sS]\\b)(?=\\p{L})){0,60}+"));

  private static final Pattern CUT = Pattern.compile("-? *\\R *(?:\\d/|//)?");

  private WordSplitter() {}

  /** {@code listed} tells whether a folded word occurs in any listed name. */
  static List<TextWord> split(String text, Predicate<String> listed) {
    Map<String, TextWord> known = new HashMap<>();
    List<TextWord> words = new ArrayList<>();
    Matcher matcher = WORD.matcher(text);
    while (matcher.find()) {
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
