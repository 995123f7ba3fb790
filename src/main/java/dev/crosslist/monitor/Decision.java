package dev.crosslist.monitor;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an analyst decided. The {@code verdict} is {@code CLEARED} or {@code CONFIRMED}. */
record Decision(AlertStatus verdict, @Nullable String note, @Nullable String decidedBy) {
  /**
   * One row of a decisions file.
   *
   * @param place the file and line, for messages
   * @param revision the alert's {@link Alert#revisionId} when the analyst saw it, if the file says
   * @param customerKey as the file has it. It finds an alert that this run is the first to raise
   * @param status the row's cell of that name, where an analyst may have typed by mistake
   */
  record Given(
      String place,
      String alertId,
      @Nullable String revision,
      Decision decision,
      @Nullable String customerKey,
      @Nullable String status) {
    /** Whether {@code status} starts as the verdict that {@code decision} is not. */
    boolean statusContradicts() {
      return status != null
          && status.toLowerCase(Locale.ROOT).startsWith(decision.clears() ? "confirm" : "clear");
    }

    String rejected(String why) {
      return place + ": " + alertId + " " + why;
    }
  }

  /**
   * This decision, with any text that a spreadsheet damaged put back as it is on record. Otherwise
   * a row that nobody touched would count as a new decision, and its note would be lost.
   */
  Decision restoredFrom(List<Decision> recorded) {
    return recorded.contains(this)
        ? this
        : new Decision(
            verdict,
            restored(note, recorded.stream().map(Decision::note)),
            restored(decidedBy, recorded.stream().map(Decision::decidedBy)));
  }

  private static @Nullable String restored(
      @Nullable String saved, Stream<@Nullable String> originals) {
    return saved == null
        ? null
        : originals
            .filter(original -> original != null && SpreadsheetDamage.explains(original, saved))
            .findFirst()
            .orElse(saved);
  }

  boolean clears() {
    return verdict == AlertStatus.CLEARED;
  }
}
