package dev.crosslist.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/** The two values, one from each record, that agree best. */
record BestPair<T>(T left, T right, double agreement) {
  /** The first such pair, or none where either record has no value. */
  static <T> Optional<BestPair<T>> of(
      List<T> left, List<T> right, ToDoubleBiFunction<T, T> agreement) {
    BestPair<T> best = null;
    for (T one : left) {
      for (T other : right) {
        double value = agreement.applyAsDouble(one, other);
        if (best == null || value > best.agreement) {
          best = new BestPair<>(one, other, value);
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
