package dev.crosslist.ids;

import java.util.stream.IntStream;

/** The arithmetic that check digits share. */
final class CheckDigits {
  private CheckDigits() {}

  static int at(String digits, int place) {
    return digits.charAt(place) - '0';
  }

  static int sum(String digits, int[] weights) {
    return IntStream.range(0, weights.length).map(i -> weights[i] * at(digits, i)).sum();
  }
}
