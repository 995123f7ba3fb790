package dev.crosslist.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.compare.Model;
import dev.crosslist.compare.ModelFile;
import dev.crosslist.link.LinkSettings;
import dev.crosslist.link.ModelScorer;
import dev.crosslist.link.Scorer;
import dev.crosslist.link.TfIdfScorer;
import dev.crosslist.link.decisions.Decisions;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.link.tfidf.BirthYearBlocking;
import dev.crosslist.link.tfidf.SimilarNames;
import dev.crosslist.party.Labelled;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;

/** Turns the keys of conf/link.conf into the settings of a linker. */
public final class LinkConfig {
  private enum ScorerName implements Labelled {
    MODEL,
    TFIDF;
  }

  /** Bounds the pairs of a very common name. */
  private static final int MAX_PARTNERS = 10;

  /** Far above any real model file. */
  private static final int MAX_MODEL_BYTES = 1 << 20;

  private LinkConfig() {}

  /** {@code files} opens the paths that the settings name. */
  public static LinkSettings settings(Configuration config, Function<String, Location> files) {
    try {
      Optional<Location> decisions = config.optionalText("decisions").map(files);
      return new LinkSettings(
          scorer(config, files),
          decisions.isEmpty() ? Decisions.NONE : Decisions.read(decisions.get().input()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The model scorer's settings, with the given weights. */
  public static ModelScorer modelScorer(Configuration config, Model model) {
    double match = threshold(config, "model.threshold");
    return new ModelScorer(
        model,
        new SimilarNames(
            config.fraction("model.name-similarity"),
            new BirthYearBlocking(config.count("model.year-tolerance")),
            MAX_PARTNERS),
        new Thresholds(match, Math.min(match, config.fraction("model.review-threshold"))));
  }

  private static Scorer scorer(Configuration config, Function<String, Location> files)
      throws IOException {
    if (config.choice("scorer", ScorerName.values()) == ScorerName.TFIDF) {
      return new TfIdfScorer(
          threshold(config, "tfidf.threshold"),
          new BirthYearBlocking(config.count("tfidf.year-tolerance")));
    }
    Optional<Location> file = config.optionalText("model.file").map(files);
    return modelScorer(config, file.isEmpty() ? ModelFile.shipped() : read(file.get()));
  }

  private static double threshold(Configuration config, String scorersOwn) {
    return config.fraction(config.has("threshold") ? "threshold" : scorersOwn);
  }

  private static Model read(Location file) throws IOException {
    try (InputStream in = file.open()) {
      return ModelFile.parse(file.name(), new String(in.readNBytes(MAX_MODEL_BYTES), UTF_8));
    }
  }
}
