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
 */
public record Checks(Guards guards, Map<String, DownloadChecks> downloads, Mode mode) {
  /** What an objection leads to. */
  public enum Mode {
    HOLD_BACK,
    FORCE
  }

  public boolean isForced() {
    return mode == Mode.FORCE;
  }

  /** Throws {@link HeldBackException} with all objections, or under --force warns of each. */
  public void apply(
      List<ListInfo> lists,
      Map<String, Map<String, Long>> filled,
      Optional<RunRecord> previous,
      Progress progress) {
    List<String> objections = new ArrayList<>();
    for (ListInfo list : lists) {
      objections.addAll(objections(list, filled, previous, progress::warn));
    }
    previous.stream()
        .flatMap(run -> run.inputs().stream())
        .filter(old -> lists.stream().noneMatch(list -> list.source().equals(old.source())))
        .forEach(
            old ->
                objections.add(
                    "The %s list is missing, so its %s published parties would be removed."
                        .formatted(old.source(), Text.count(old.parties()))));
    warnIfStale(lists, progress);
    if (!isForced() && !objections.isEmpty()) {
      throw new HeldBackException(objections);
    }
    objections.forEach(objection -> progress.warn("Overridden by --force: " + objection));
  }

  /** As {@link #apply}, for one list and without warnings. */
  public void requireAcceptable(
      ListInfo list, Map<String, Map<String, Long>> filled, Optional<RunRecord> previous) {
    List<String> objections = objections(list, filled, previous, warning -> {});
    if (!isForced() && !objections.isEmpty()) {
      throw new HeldBackException(objections);
    }
  }

  public void warnIfStale(List<ListInfo> lists, Progress progress) {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    for (ListInfo list : lists) {
      Optional.ofNullable(downloads.get(list.source()))
          .flatMap(expected -> expected.staleness(list, today))
          .ifPresent(progress::warn);
    }
  }

  private List<String> objections(
      ListInfo list,
      Map<String, Map<String, Long>> filled,
      Optional<RunRecord> previous,
      Consumer<String> warn) {
    List<String> objections = new ArrayList<>();
    DownloadChecks expected = downloads.get(list.source());
    if (expected != null) {
      objections.addAll(expected.objections(list));
    }
    previous
        .flatMap(
            run -> run.input(list.source()).map(old -> ListProfile.of(old, run.counts().filled())))
        .ifPresent(
            before ->
                objections.addAll(guards.objections(before, ListProfile.of(list, filled), warn)));
    return objections;
  }
}
