package dev.crosslist.names;

import dev.crosslist.files.Resources;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/**
 * All that is learned about names. {@code train-names} writes it as text files.
 *
 * @param things the frequencies for organisations and vessels
 * @param pairs for {@link NameMatcher#pairScore}
 */
public record NameModel(
    WordFrequencies people,
    WordFrequencies things,
    EditCosts edits,
    Map<NameKind, NameClassifier> classifiers,
    NameClassifier pairs) {
  private static final String PEOPLE = "frequencies-people.txt";
  private static final String THINGS = "frequencies-things.txt";
  private static final String EDITS = "edits.txt";
  private static final String PAIRS = "classifier-pairs.txt";

  static NameModel shipped() {
    return parse(file -> Resources.text(NameModel.class, "model/" + file));
  }

  /** Takes the text of each file by its name. */
  public static NameModel parse(Function<String, String> files) {
    Function<String, List<String[]>> rows =
        file ->
            files
                .apply(file)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> StringUtils.split(line, ' '))
                .toList();
    Map<NameKind, NameClassifier> classifiers = new EnumMap<>(NameKind.class);
    for (NameKind kind : NameKind.values()) {
      classifiers.put(kind, NameClassifier.parse(rows.apply(fileOf(kind))));
    }
    return new NameModel(
        WordFrequencies.parse(rows.apply(PEOPLE)),
        WordFrequencies.parse(rows.apply(THINGS)),
        EditCosts.parse(rows.apply(EDITS)),
        classifiers,
        NameClassifier.parse(rows.apply(PAIRS)));
  }

  /** The text of each file by its name. */
  public Map<String, String> files() {
    Map<String, String> files =
        new TreeMap<>(
            Map.of(
                PEOPLE,
                people.text(),
                THINGS,
                things.text(),
                EDITS,
                edits.text(),
                PAIRS,
                pairs.text()));
    classifiers.forEach((kind, classifier) -> files.put(fileOf(kind), classifier.text()));
    files.replaceAll((file, text) -> "# Written by train-names: see docs/names.md.\n" + text);
    return files;
  }

  private static String fileOf(NameKind kind) {
    return "classifier-" + kind.name().toLowerCase(Locale.ROOT) + ".txt";
  }
}
