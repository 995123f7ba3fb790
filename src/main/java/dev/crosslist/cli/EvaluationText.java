package dev.crosslist.cli;

import dev.crosslist.engine.Progress;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.files.Text;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.training.Evaluation;
import dev.crosslist.link.training.Labels;
import dev.crosslist.party.PartyType;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** An evaluation as a table for the terminal, and its errors as a CSV file. */
final class EvaluationText {
  private static final String ROW = "%-11s %9s %7s %7s %7s %6s %7s";

  private EvaluationText() {}

  static List<String> lines(Evaluation evaluation) {
    List<String> lines =
        new ArrayList<>(
            List.of(ROW.formatted("", "Precision", "Recall", "F1", "Found", "False", "Missed")));
    for (PartyType type : PartyType.values()) {
      Evaluation.Figures figures = evaluation.figures(Set.of(type));
      if (figures.found() + figures.wrong() + figures.missed() > 0) {
        lines.add(row(type.label(), figures));
      }
    }
    evaluation.byList().forEach((list, figures) -> lines.add(row(list, figures)));
    lines.add(row("All", evaluation.figures(EnumSet.allOf(PartyType.class))));
    lines.add(
        "True links in matches or review: "
            + share(evaluation.shareOfLinks(link -> link.outcome() != Outcome.REJECTED)));
    return lines;
  }

  static void warnOfUnlisted(Evaluation evaluation, Progress progress) {
    if (evaluation.unlisted() > 0) {
      progress.warn(
          "labelled parties that are not on these lists are left out ("
              + Text.count(evaluation.unlisted())
              + ")");
    }
  }

  static void writeErrors(Evaluation evaluation, Labels labels, Location file) throws IOException {
    String one = labels.areUkUs() ? "uk_" : "labelled_";
    String other = labels.areUkUs() ? "us_" : "other_";
    try (Writer out = file.writer()) {
      out.write(
          CsvOutput.BYTE_ORDER_MARK
              + CsvOutput.line(
                  List.of(
                      "error",
                      one + "party_id",
                      other + "party_id",
                      "entity_type",
                      one + "name",
                      other + "name",
                      one + "born",
                      other + "born",
                      "outcome",
                      "score",
                      "reason")));
      for (Evaluation.Judged error :
          evaluation.judged().stream().filter(Evaluation.Judged::isError).toList()) {
        Optional<Evaluation.Pair> pair = Optional.ofNullable(error.pair());
        out.write(
            CsvOutput.line(
                Arrays.asList(
                    error.same() ? "missed" : "false",
                    error.labelled().partyId(),
                    error.other().partyId(),
                    error.labelled().type().label(),
                    error.labelled().name(),
                    error.other().name(),
                    error.labelled().born(),
                    error.other().born(),
                    error.outcome().label(),
                    pair.map(Evaluation.Pair::score).orElse(null),
                    pair.map(Evaluation.Pair::reason).orElse(null))));
      }
    }
  }

  static String share(double share) {
    return Double.isNaN(share) ? "-" : String.format(Locale.ROOT, "%.4f", share);
  }

  private static String row(String name, Evaluation.Figures figures) {
    return ROW.formatted(
        name,
        share(figures.precision()),
        share(figures.recall()),
        share(figures.f1()),
        Text.count(figures.found()),
        Text.count(figures.wrong()),
        Text.count(figures.missed()));
  }
}
