package dev.crosslist.screen.document;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A place in a document, in Unicode code points from 0, with an exclusive end. */
public record Position(int start, int end) {
  /** Converts ranges without counting from the text's start for each. */
  static Function<TextRange, Position> within(String text) {
    int[] pairEnds =
        IntStream.range(1, text.length())
            .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
            .toArray();
    IntUnaryOperator codePoints =
        index -> {
          int found = Arrays.binarySearch(pairEnds, index);
          return index - (found < 0 ? -found - 1 : found);
        };
    return range ->
        new Position(codePoints.applyAsInt(range.start()), codePoints.applyAsInt(range.end()));
  }
}
