package dev.crosslist.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to link. */
final class LinkFlags {
  @Option(
      names = "--scorer",
      paramLabel = "model|tfidf",
      description = "Match on the whole record (default), or on names and birth years.")
  @Nullable String scorer;

  @Option(names = "--threshold", paramLabel = "X", description = "The minimum score of a match.")
  @Nullable Double threshold;

  @Option(
      names = "--decisions",
      paramLabel = "FILE",
      description = "Analysts' decisions, such as a filled-in review.csv.")
  @Nullable String decisions;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model that train wrote, instead of the shipped one.")
  @Nullable String model;

  void addTo(Map<String, @Nullable Object> flags) {
    flags.put("scorer", scorer);
    flags.put("threshold", threshold);
    flags.put("decisions", decisions);
    flags.put("model.file", model);
  }
}
