package dev.crosslist.cli;

import dev.crosslist.files.Text;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.publish.RunRecord;
import dev.crosslist.publish.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The lines that close a run. */
final class Summary {
  private static final int MIN_LABEL_WIDTH = 9;

  private Summary() {}

  static List<String> of(RunJob.Outcome outcome, String out) {
    RunRecord run = outcome.record();
    RunRecord.Counts counts = run.counts();
    Map<String, String> rows = new LinkedHashMap<>();
    run.inputs().forEach(list -> rows.put(list.source() + " list", describe(list)));
    rows.put("Matches", Text.count(counts.matches()) + byType(counts.matchesByType()));
    rows.put("Review", Text.count(counts.review()) + " to decide");
    if (!outcome.unchanged()) {
      rows.put("Changes", changes(counts.changes()));
      if (!run.warnings().isEmpty()) {
        rows.put("Warnings", run.warnings().size() + " (see " + RunRecord.FILE + ")");
      }
    }
    rows.put("Output", "%s (%s); start with %s".formatted(out, run.format().label(), Report.FILE));

    List<String> lines = new ArrayList<>();
    if (outcome.unchanged()) {
      lines.add(
          "Nothing to do: lists, settings, decisions and model are unchanged since run %s (--force runs anyway)."
              .formatted(run.runId()));
    }
    int width = rows.keySet().stream().mapToInt(String::length).reduce(MIN_LABEL_WIDTH, Math::max);
    rows.forEach((label, text) -> lines.add(StringUtils.rightPad(label, width) + " " + text));
    return lines;
  }

  private static String describe(ListInfo list) {
    return "%s parties (%s, %s)%s%s%s"
        .formatted(
            Text.count(list.parties()),
            list.format(),
            Objects.toString(list.publicationDate(), "undated"),
            list.rejected() == 0 ? "" : ", " + Text.count(list.rejected()) + " rejected",
            list.carriedOver() == 0 ? "" : ", " + Text.count(list.carriedOver()) + " carried over",
            list.stale() ? ", stale: its download failed, so an archived file is reused" : "");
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
}
