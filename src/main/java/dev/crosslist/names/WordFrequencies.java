package dev.crosslist.names;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * How rare each word is among the world's names of one population, as minus the logarithm of its
 * probability. A word that training did not see is priced by a character trigram model. Amounts are
 * in tenths of a nat.
 */
public final class WordFrequencies {
  /** The word's boundary, the letters, and one symbol for all digits. */
  public static final String SYMBOLS = "_abcdefghijklmnopqrstuvwxyz0";

  private static final int SIZE = SYMBOLS.length();
  private static final String WORDS = "words";
  private static final String UNSEEN = "unseen";
  private static final String AFTER = "after";
  private static final int WORDS_PER_LINE = 16;

  /** Longer words are no rarer than this in effect, as no source is large enough to tell. */
  private static final int MAX_TENTHS = 250;

  private final Map<String, Integer> seen;
  private final int unseen;
  private final int[] trigrams;

  /**
   * @param unseen the information that a word is not among the seen ones
   * @param trigrams the information of each symbol after two others, by {@link #trigramsOf}
   */
  public WordFrequencies(Map<String, Integer> seen, int unseen, int[] trigrams) {
    this.seen = seen;
    this.unseen = unseen;
    this.trigrams = trigrams;
  }

  /** In nats. */
  public double information(String word) {
    Integer known = seen.get(word);
    if (known != null) {
      return known / 10.0;
    }
    int tenths = unseen;
    for (int trigram : trigramsOf(word)) {
      tenths += trigrams[trigram];
    }
    return Math.min(MAX_TENTHS, tenths) / 10.0;
  }

  /** Each symbol and the closing boundary with the two before it, as a three-digit number. */
  public static int[] trigramsOf(String word) {
    int[] numbers = new int[word.length() + 1];
    int context = 0;
    for (int i = 0; i < numbers.length; i++) {
      int symbol = i == word.length() ? 0 : word.charAt(i) < 'a' ? SIZE - 1 : word.charAt(i) & 31;
      numbers[i] = context * SIZE + symbol;
      context = numbers[i] % (SIZE * SIZE);
    }
    return numbers;
  }

  static WordFrequencies parse(List<String[]> rows) {
    Map<String, Integer> seen = new HashMap<>(rows.size() * WORDS_PER_LINE * 4 / 3);
    int unseen = 0;
    int[] trigrams = new int[SIZE * SIZE * SIZE];
    int next = 0;
    for (String[] row : rows) {
      switch (row[0]) {
        case UNSEEN -> unseen = Integer.parseInt(row[1]);
        case AFTER -> {
          for (int i = 2; i < row.length; i++) {
            trigrams[next++] = Integer.parseInt(row[i]);
          }
        }
        default -> {
          Integer tenths = Integer.valueOf(row[1]);
          for (int i = 2; i < row.length; i++) {
            seen.put(row[i], tenths);
          }
        }
      }
    }
    return new WordFrequencies(seen, unseen, trigrams);
  }

  String text() {
    StringBuilder text = new StringBuilder("# Information in tenths of a nat.\n");
    text.append(UNSEEN + " ").append(unseen).append('\n');
    for (int context = 0; context < SIZE * SIZE; context++) {
      text.append(AFTER + " ").append(SYMBOLS.charAt(context / SIZE));
      text.append(SYMBOLS.charAt(context % SIZE));
      Arrays.stream(trigrams, context * SIZE, (context + 1) * SIZE)
          .forEach(tenths -> text.append(' ').append(tenths));
      text.append('\n');
    }
    seen.keySet().stream()
        .collect(
            Collectors.groupingBy(seen::get, TreeMap::new, Collectors.toCollection(TreeSet::new)))
        .forEach(
            (tenths, bucket) -> {
              List<String> words = List.copyOf(bucket);
              for (int i = 0; i < words.size(); i += WORDS_PER_LINE) {
                List<String> line = words.subList(i, Math.min(words.size(), i + WORDS_PER_LINE));
                text.append(WORDS + " " + tenths + " " + String.join(" ", line) + "\n");
              }
            });
    return text.toString();
  }
}
