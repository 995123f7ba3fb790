package dev.crosslist.compare;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Resources;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** A model as a small table of text. A feature that a file does not name weighs nothing. */
public final class ModelFile {
  private static final String SHIPPED = "model.txt";
  private static final String FORMAT = "crosslist-model 1";
  private static final String PRIOR = "prior";
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private ModelFile() {}

  /** The model in the jar. */
  public static Model shipped() {
    return parse(SHIPPED, Resources.text(ModelFile.class, SHIPPED));
  }

  public static String text(Model model) {
    StringBuilder text = new StringBuilder(FORMAT + "\n");
    text.append(
        "# Weights in log-odds, written by `train`. docs/matching.md explains the features.\n");
    text.append(
        String.format(Locale.ROOT, "%-26s %8s %14s\n", "# feature", "people", "organisations"));
    text.append(row(PRIOR, model.people().prior(), model.organisations().prior()));
    for (Feature feature : Feature.values()) {
      text.append(
          row(feature.label(), model.people().of(feature), model.organisations().of(feature)));
    }
    return text.toString();
  }

  public static Model parse(String file, String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    if (lines.isEmpty() || !lines.get(0).equals(FORMAT)) {
      throw new BadInputException(
          file, 1, "not a model file of this version, which starts \"" + FORMAT + "\"");
    }
    Map<String, List<Double>> rows = new HashMap<>();
    for (int i = 1; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
        List<String> cells = SPACES.splitAsStream(lines.get(i)).toList();
        if (rows.put(cells.get(0), weights(cells, file, i + 1)) != null) {
          throw new BadInputException(file, i + 1, cells.get(0) + " stands twice");
        }
      }
    }
    // The first format's last row, so that a file that was cut short is not taken for a sparse one.
    for (String needed : List.of(PRIOR, Feature.RIVAL.label())) {
      if (!rows.containsKey(needed)) {
        throw new BadInputException(
            file, "the row " + needed + " is missing. Was the file cut short?");
      }
    }
    return new Model(column(rows, 0), column(rows, 1));
  }

  private static List<Double> weights(List<String> cells, String file, int line) {
    String name = cells.get(0);
    if (!name.equals(PRIOR)
        && Arrays.stream(Feature.values()).noneMatch(feature -> feature.label().equals(name))) {
      throw new BadInputException(file, line, "unknown feature " + name);
    }
    List<Double> weights =
        cells.stream().skip(1).map(cell -> NumberUtils.toDouble(cell, Double.NaN)).toList();
    if (weights.size() != 2 || !weights.stream().allMatch(Double::isFinite)) {
      throw new BadInputException(file, line, name + " needs two numbers");
    }
    return weights;
  }

  private static Weights column(Map<String, List<Double>> rows, int column) {
    Function<String, Double> weight = key -> rows.getOrDefault(key, List.of(0.0, 0.0)).get(column);
    return new Weights(
        weight.apply(PRIOR),
        Arrays.stream(Feature.values()).map(Feature::label).map(weight).toList());
  }

  private static String row(String name, double people, double organisations) {
    return String.format(
        Locale.ROOT, "%-26s %8.2f %14.2f\n", name, rounded(people), rounded(organisations));
  }

  /** Never minus zero. */
  private static double rounded(double weight) {
    return Math.round(weight * 100) / 100.0;
  }
}
