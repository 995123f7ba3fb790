package dev.crosslist.train;

import static java.util.Objects.requireNonNull;

import dev.crosslist.files.WordTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded random choices, from a list or from the entries of perturbations.txt. */
final class Choices {
  private static final Map<String, List<String>> BY_HEADING = new HashMap<>();

  static {
    for (List<String> row : WordTable.rows(Choices.class, "perturbations.txt")) {
      BY_HEADING
          .computeIfAbsent(row.get(0), key -> new ArrayList<>())
          .addAll(row.subList(1, row.size()));
    }
  }

  private Choices() {}

  static List<String> under(String heading) {
    return requireNonNull(BY_HEADING.get(heading), heading);
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
