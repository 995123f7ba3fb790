package dev.crosslist.cli;

import dev.crosslist.files.Text;
import dev.crosslist.screen.Hit;
import dev.crosslist.web.ScreenAnswer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What {@code screen} prints for a person to read. */
final class HitLines {
  private static final String INDENT = " ".repeat(13);
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** The least score of a near miss, as a share of the alert threshold. */
  private static final double NEAR_MISS = 0.625;

  private HitLines() {}

  static List<String> of(ScreenAnswer answer, boolean all) {
    double nearMiss = NEAR_MISS * answer.alertThreshold();
    List<Hit> shown =
        answer.results().stream()
            .filter(hit -> all || hit.discounted() || hit.score() >= nearMiss)
            .toList();
    List<String> lines = new ArrayList<>();
    shown.forEach(hit -> lines.addAll(of(hit)));
    answer.warnings().forEach(warning -> lines.add("Warning: " + warning));
    int alerts = answer.totalAlerts();
    lines.add(
        "%s%s for \"%s\" in %s. Hits shown: %d of %s%s."
            .formatted(
                alerts == 0 ? "No alert" : alerts == 1 ? "1 alert" : alerts + " alerts",
                answer.totalDiscounted() == 0
                    ? ""
                    : " and " + answer.totalDiscounted() + " discounted",
                answer.query(),
                ListsLine.of(answer.lists()),
                shown.size(),
                Text.count(answer.totalHits()),
                shown.size() < answer.results().size() ? " (--all shows weaker ones)" : ""));
    // Text from a list must not steer the terminal.
    return lines.stream().map(line -> CONTROL.matcher(line).replaceAll("?")).toList();
  }

  private static List<String> of(Hit hit) {
    List<String> facts = new ArrayList<>(List.of(hit.partyId(), hit.sdnType().label()));
    if (!hit.datesOfBirth().isEmpty()) {
      facts.add("born " + String.join(" or ", hit.datesOfBirth()));
    }
    facts.addAll(hit.programs());
    hit.alsoListedAs().forEach(id -> facts.add("also listed as " + id));
    String alias =
        hit.matchedName().equals(hit.primaryName()) ? "" : "as " + hit.matchedName() + ": ";
    return List.of(
        String.format(
            Locale.ROOT,
            "%-5s  %.2f  %s",
            hit.isMatch() ? "ALERT" : "",
            hit.score(),
            hit.primaryName()),
        INDENT + String.join(", ", facts),
        INDENT + (hit.discounted() ? "discounted: " : "") + alias + hit.reason());
  }
}
