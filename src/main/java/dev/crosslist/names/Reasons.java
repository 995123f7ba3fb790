package dev.crosslist.names;

import dev.crosslist.files.Text;
import dev.crosslist.names.Pairing.MatchType;
import dev.crosslist.names.Word.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Says in a clause how two names differ. */
final class Reasons {
  private Reasons() {}

  static String of(NameMatch match) {
    Alignment alignment = match.alignment;
    if (alignment.pairings.isEmpty()) {
      return "names share no word";
    }
    if (alignment.swapsGenerations()) {
      return "names swap the son and the father";
    }
    if (alignment.truncated && !alignment.isComplete() && !endsInWholeWord(alignment)) {
      return "names agree until one is cut off";
    }
    String differences = differences(match);
    String listedOnly = unmatched(alignment.listed, alignment.listedPaired);
    String queryOnly = unmatched(alignment.query, alignment.queryPaired);
    if (listedOnly.isEmpty() && queryOnly.isEmpty()) {
      if (differences.isEmpty()) {
        return alignment.isComplete()
            ? "names have the same words"
            : "names differ only in small words";
      }
      return "names differ only in " + differences;
    }
    if (!listedOnly.isEmpty() && !queryOnly.isEmpty()) {
      return "names agree in part, but one has " + listedOnly + " and the other " + queryOnly;
    }
    String apart = differences.isEmpty() ? "" : " apart from " + differences;
    return "names agree" + apart + ", but only one has " + listedOnly + queryOnly;
  }

  /** Such a name may as well be complete, and the other that of its unit. */
  private static boolean endsInWholeWord(Alignment alignment) {
    long last = WordSet.of(alignment.query.length - 1);
    return alignment.pairings.stream()
        .anyMatch(pairing -> pairing.query() == last && pairing.type() == MatchType.EQUAL);
  }

  private static String differences(NameMatch match) {
    List<String> differences =
        match.alignment.pairings.stream()
            .map(Pairing::type)
            .filter(type -> type != MatchType.EQUAL)
            .sorted()
            .map(type -> type.label)
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    if (match.legalFormConflict()) {
      differences.add("legal form");
    }
    return Text.listed(differences);
  }

  private static String unmatched(Word[] words, long paired) {
    StringJoiner left = new StringJoiner(" ", "'", "'").setEmptyValue("");
    for (int i = 0; i < words.length; i++) {
      if (!WordSet.has(paired, i) && words[i].role != Role.FILLER) {
        left.add(words[i].text.toUpperCase(Locale.ROOT));
      }
    }
    return left.toString();
  }
}
