package dev.crosslist.names;

import dev.crosslist.files.Text;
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
    if (WordOrder.swapsGenerations(alignment)) {
      return "names swap the son and the father";
    }
    if (alignment.truncated && !alignment.isComplete() && !endsInWholeWord(alignment)) {
      return "names agree until one is cut off";
    }
    String ways = ways(match);
    String listedOnly = leftOver(alignment.listed, alignment.listedPaired);
    String queryOnly = leftOver(alignment.query, alignment.queryPaired);
    if (listedOnly.isEmpty() && queryOnly.isEmpty()) {
      if (ways.isEmpty()) {
        return alignment.isComplete()
            ? "names have the same words"
            : "names differ only in small words";
      }
      return "names differ only in " + ways;
    }
    if (!listedOnly.isEmpty() && !queryOnly.isEmpty()) {
      return "names agree in part, but one has " + listedOnly + " and the other " + queryOnly;
    }
    String apart = ways.isEmpty() ? "" : " apart from " + ways;
    return "names agree" + apart + ", but only one has " + listedOnly + queryOnly;
  }

  /** Such a name may as well be complete, and the other that of its unit. */
  private static boolean endsInWholeWord(Alignment alignment) {
    long last = WordSet.of(alignment.query.length - 1);
    return alignment.pairings.stream()
        .anyMatch(pairing -> pairing.query() == last && pairing.way() == Pairing.Way.EQUAL);
  }

  private static String ways(NameMatch match) {
    List<String> ways =
        match.alignment.pairings.stream()
            .map(Pairing::way)
            .filter(way -> way != Pairing.Way.EQUAL)
            .sorted()
            .map(way -> way.label)
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    if (match.legalFormConflict()) {
      ways.add("legal form");
    }
    return Text.listed(ways);
  }

  private static String leftOver(Word[] words, long paired) {
    StringJoiner left = new StringJoiner(" ", "'", "'").setEmptyValue("");
    for (int i = 0; i < words.length; i++) {
      if (!WordSet.has(paired, i) && words[i].role != Role.FILLER) {
        left.add(words[i].text.toUpperCase(Locale.ROOT));
      }
    }
    return left.toString();
  }
}
