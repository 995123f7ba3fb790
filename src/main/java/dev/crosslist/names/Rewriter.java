package dev.crosslist.names;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Applies a file of rules to a word from left to right. ^ and $ mark its ends; the longest wins.
 */
final class Rewriter {
  private static final char START = '^';
  private static final char END = '$';

  private record Rule(String from, String to) {}

  /** The longest rules first. */
  private final Rule[][] byFirstCharacter = new Rule[128][0];

  /**
   * For each first character, a bit for each second one, modulo 64, with which a rule can match.
   */
  private final long[] secondCharacters = new long[128];

  Rewriter(String file) {
    WordList.headings(file).forEach((from, to) -> add(new Rule(from, to)));
  }

  /** Returns the same instance if no rule matches. */
  String rewrite(String word) {
    StringBuilder result = null;
    int copied = 0;
    int at = -1;
    while (at < word.length()) {
      Rule rule = ruleAt(word, at);
      if (rule == null) {
        at++;
      } else {
        result = result == null ? new StringBuilder() : result;
        result.append(word, copied, Math.max(0, at)).append(rule.to);
        at += rule.from.length();
        copied = Math.min(at, word.length());
      }
    }
    return result == null ? word : result.append(word, copied, word.length()).toString();
  }

  private @Nullable Rule ruleAt(String word, int at) {
    int first = charAt(word, at) & 127;
    if ((secondCharacters[first] >>> charAt(word, at + 1) & 1) == 0) {
      return null;
    }
    for (Rule rule : byFirstCharacter[first]) {
      int matched = 0;
      while (matched < rule.from.length()
          && rule.from.charAt(matched) == charAt(word, at + matched)) {
        matched++;
      }
      if (matched == rule.from.length()) {
        return rule;
      }
    }
    return null;
  }

  private static char charAt(String word, int at) {
    return at < 0 ? START : at < word.length() ? word.charAt(at) : END;
  }

  private void add(Rule rule) {
    char first = rule.from.charAt(0);
    byFirstCharacter[first] = ArrayUtils.add(byFirstCharacter[first], rule);
    Arrays.sort(byFirstCharacter[first], (a, b) -> b.from.length() - a.from.length());
    secondCharacters[first] |= rule.from.length() == 1 ? -1L : 1L << rule.from.charAt(1);
  }
}
