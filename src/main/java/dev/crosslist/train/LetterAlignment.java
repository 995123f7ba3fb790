package dev.crosslist.train;

import java.util.ArrayList;
import java.util.List;

/**
 * The cheapest alignment of two words' letters, where an edit among vowels and glides costs half.
 */
final class LetterAlignment {
  private static final String WEAK = "aeiouyjwh";
  private static final int EDIT = 2;

  private final String a;
  private final String b;
  private final int[][] costs;

  /** The place of a letter in each word. */
  record Match(int inA, int inB) {}

  LetterAlignment(String a, String b) {
    this.a = a;
    this.b = b;
    this.costs = new int[a.length() + 1][b.length() + 1];
    for (int i = a.length(); i >= 0; i--) {
      for (int j = b.length(); j >= 0; j--) {
        boolean done = i == a.length() && j == b.length();
        costs[i][j] = done ? 0 : Math.min(replacing(i, j), Math.min(dropping(i, j), adding(i, j)));
      }
    }
  }

  /** In edits for each letter of the longer word. */
  double distance() {
    return costs[0][0] / (double) (EDIT * Math.max(a.length(), b.length()));
  }

  /** The equal letters that it aligns, from the left. */
  List<Match> matches() {
    List<Match> matches = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      if (costs[i][j] == replacing(i, j)) {
        if (a.charAt(i) == b.charAt(j)) {
          matches.add(new Match(i, j));
        }
        i++;
        j++;
      } else if (costs[i][j] == dropping(i, j)) {
        i++;
      } else {
        j++;
      }
    }
    return matches;
  }

  private int replacing(int i, int j) {
    if (i == a.length() || j == b.length()) {
      return Integer.MAX_VALUE;
    }
    char x = a.charAt(i);
    char y = b.charAt(j);
    return costs[i + 1][j + 1] + (x == y ? 0 : Math.max(cost(x), cost(y)));
  }

  private int dropping(int i, int j) {
    return i == a.length() ? Integer.MAX_VALUE : costs[i + 1][j] + cost(a.charAt(i));
  }

  private int adding(int i, int j) {
    return j == b.length() ? Integer.MAX_VALUE : costs[i][j + 1] + cost(b.charAt(j));
  }

  private static int cost(char letter) {
    return WEAK.indexOf(letter) >= 0 ? EDIT / 2 : EDIT;
  }
}
