package dev.crosslist.monitor;

import org.jspecify.annotations.Nullable;

/** What an analyst decided. The {@code verdict} is {@code CLEARED} or {@code CONFIRMED}. */
record Decision(AlertStatus verdict, @Nullable String note, @Nullable String decidedBy) {
  /**
   * One row of a decisions file.
   *
   * @param place the file and line, for messages
   * @param revision the alert's {@link Alert#revisionId} when the analyst saw it, if the file says
   */
  record Given(String place, String alertId, @Nullable String revision, Decision decision) {
    String rejected(String why) {
      return place + ": " + alertId + " " + why;
    }
  }

  boolean clears() {
    return verdict == AlertStatus.CLEARED;
  }
}
