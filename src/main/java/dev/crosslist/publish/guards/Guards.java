package dev.crosslist.publish.guards;

import dev.crosslist.engine.Progress;
import dev.crosslist.files.Text;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.publish.RunRecord;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Applies every guard to the lists of a run.
 *
 * @param downloads what is expected of each list that was downloaded, by its source
 * @param force whether a violation is only a warning
 */
public record Guards(
    LossLimits lossLimits,
    RejectionLimits rejectionLimits,
    Map<String, DownloadLimits> downloads,
    boolean force) {
  /** Throws {@link HeldBackException} with all violations, or under --force warns of each. */
  public void apply(
      List<ListInfo> lists,
      Map<String, Map<String, Long>> filled,
      Optional<RunRecord> previous,
      Progress progress) {
    List<String> violations = new ArrayList<>();
    for (ListInfo list : lists) {
      violations.addAll(violations(list, filled, previous, progress::warn));
    }
    previous.stream()
        .flatMap(run -> run.inputs().stream())
        .filter(old -> lists.stream().noneMatch(list -> list.source().equals(old.source())))
        .forEach(
            old ->
                violations.add(
                    "The %s list is missing, so its %s published parties would be removed."
                        .formatted(old.source(), Text.count(old.parties()))));
    warnIfOld(lists, progress);
    if (!force && !violations.isEmpty()) {
      throw new HeldBackException(violations);
    }
    violations.forEach(violation -> progress.warn("Overridden by --force: " + violation));
  }

  /** As {@link #apply}, for one list and without warnings. */
  public void requireAcceptable(
      ListInfo list, Map<String, Map<String, Long>> filled, Optional<RunRecord> previous) {
    List<String> violations = violations(list, filled, previous, warning -> {});
    if (!force && !violations.isEmpty()) {
      throw new HeldBackException(violations);
    }
  }

  public void warnIfOld(List<ListInfo> lists, Progress progress) {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    for (ListInfo list : lists) {
      Optional.ofNullable(downloads.get(list.source()))
          .flatMap(expected -> expected.ageWarning(list, today))
          .ifPresent(progress::warn);
    }
  }

  private List<String> violations(
      ListInfo list,
      Map<String, Map<String, Long>> filled,
      Optional<RunRecord> previous,
      Consumer<String> warn) {
    List<String> violations = new ArrayList<>();
    rejectionLimits.violation(list).ifPresent(violations::add);
    DownloadLimits expected = downloads.get(list.source());
    if (expected != null) {
      violations.addAll(expected.violations(list));
    }
    previous
        .flatMap(
            run -> run.input(list.source()).map(old -> ListProfile.of(old, run.counts().filled())))
        .ifPresent(
            before ->
                violations.addAll(
                    lossLimits.violations(before, ListProfile.of(list, filled), warn)));
    return violations;
  }
}
