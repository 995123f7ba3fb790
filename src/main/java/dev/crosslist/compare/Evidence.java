package dev.crosslist.compare;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What two records say in one field, and how much that speaks for (or against) one party. */
public record Evidence(
    String field, @Nullable String leftValue, @Nullable String rightValue, double weight)
    implements Serializable {}
