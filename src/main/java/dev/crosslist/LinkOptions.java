package dev.crosslist;

import dev.crosslist.link.LinkSettings;
import dev.crosslist.settings.Configuration;
import dev.crosslist.settings.LinkConfig;
import dev.crosslist.storage.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** How to link. Immutable; each option is the flag of {@code run} that has its name. */
public final class LinkOptions {
  private final Map<String, @Nullable Object> values;

  private LinkOptions(Map<String, @Nullable Object> values) {
    this.values = values;
  }

  /** The model that the jar carries, at its own threshold, with no decisions. */
  public static LinkOptions defaults() {
    return new LinkOptions(new HashMap<>());
  }

  /** {@code "model"}, or {@code "tfidf"} for names and birth years alone. */
  public LinkOptions withScorer(String scorer) {
    return with("scorer", scorer);
  }

  /** The least score of a match: above 0 and at most 1. */
  public LinkOptions withThreshold(double threshold) {
    return with("threshold", threshold);
  }

  /** A file of analysts' decisions, which override the scorer. */
  public LinkOptions withDecisions(String path) {
    return with("decisions", path);
  }

  /** A model that the command {@code train} wrote. */
  public LinkOptions withModel(String path) {
    return with("model.file", path);
  }

  LinkSettings settings(SparkSession spark) {
    return LinkConfig.settings(
        Configuration.of("LinkOptions", values), path -> Location.of(spark, path));
  }

  private LinkOptions with(String key, Object value) {
    Map<String, @Nullable Object> changed = new HashMap<>(values);
    changed.put(key, Objects.requireNonNull(value, key));
    return new LinkOptions(changed);
  }
}
