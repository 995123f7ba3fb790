package dev.crosslist.monitor;

import dev.crosslist.files.Text;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The alerts after a run.
 *
 * @param byStatus by the label of each {@link AlertStatus}
 * @param raised how many this run raised for the first time, or reopened
 * @param closedAsLeft how many this run closed because their customers left the input
 * @param confirmedClosed how many confirmed ones this run closed. A warning names each
 */
public record AlertCounts(
    Map<String, Long> byStatus,
    long raised,
    long closedAsLeft,
    long confirmedClosed,
    long decisionsRecorded,
    long decisionsRejected) {

  public long of(AlertStatus status) {
    return byStatus.getOrDefault(status.label(), 0L);
  }

  /** As in "5 new, 1 reopened". */
  public String describe(AlertStatus... statuses) {
    return Stream.of(statuses)
        .map(status -> Text.count(of(status)) + " " + status.label())
        .collect(Collectors.joining(", "));
  }
}
