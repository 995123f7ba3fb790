package dev.crosslist.cli;

import dev.crosslist.files.Text;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.publish.RunRecord;
import dev.crosslist.publish.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The lines that close a run. */
final class Summary {
  private static final String STALE = ", stale: its download failed, so an archived file is reused";

  private Summary() {}

  static List<String> of(RunJob.Outcome outcome, String out) {
    RunRecord run = outcome.record();
    RunRecord.Counts counts = run.counts();
    List<String> lines = new ArrayList<>();
    if (outcome.unchanged()) {
      lines.add(
          "Nothing to do: lists, settings, decisions and model are unchanged since run %s (--force runs anyway)."
              .formatted(run.runId()));
    }
    for (ListInfo list : run.inputs()) {
      String date = list.publicationDate() == null ? "undated" : list.publicationDate().toString();
      lines.add(
          line(
              list.source() + " list",
              "%s parties (%s, %s)%s"
                  .formatted(
                      Text.count(list.parties()), list.format(), date, list.stale() ? STALE : "")));
    }
    lines.add(line("Matches", Text.count(counts.matches()) + byType(counts.matchesByType())));
    lines.add(line("Review", Text.count(counts.review()) + " to decide"));
    if (!outcome.unchanged()) {
      lines.add(line("Changes", changes(counts.changes())));
      if (!run.warnings().isEmpty()) {
        lines.add(line("Warnings", run.warnings().size() + " (see " + RunRecord.FILE + ")"));
      }
    }
    lines.add(
        line("Output", "%s (%s); start with %s".formatted(out, run.format().label(), Report.FILE)));
    return lines;
  }

  private static String byType(Map<String, Long> counts) {
    return counts.isEmpty()
        ? ""
        : counts.entrySet().stream()
            .map(count -> count.getKey() + " " + Text.count(count.getValue()))
            .collect(Collectors.joining(", ", " (", ")"));
  }

  private static String changes(Map<String, Long> counts) {
    return counts.isEmpty()
        ? "no earlier run to compare with"
        : counts.entrySet().stream()
            .map(count -> Text.count(count.getValue()) + " " + count.getKey())
            .collect(Collectors.joining(", "));
  }

  private static String line(String label, String text) {
    return "%-9s %s".formatted(label, text);
  }
}
