package dev.crosslist.compare;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What two records say in one field, and its weight for (or against) a match. */
public record Evidence(
    String field, @Nullable String leftValue, @Nullable String rightValue, double weight)
    implements Serializable {
  /** The first evidence of every pair: its log-odds before any field is compared. */
  public static Evidence prior(double weight) {
    return new Evidence("prior", null, null, weight);
  }
}
