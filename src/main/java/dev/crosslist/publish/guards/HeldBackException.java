package dev.crosslist.publish.guards;

import java.util.List;

/** A guard has stopped the run. */
public final class HeldBackException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String objections;

  HeldBackException(List<String> objections) {
    super(
        "held back, and nothing was published:\n  "
            + String.join("\n  ", objections)
            + "\nIf the lists are right, run again with --force.");
    this.objections = String.join(" ", objections);
  }

  /** What the guards found, without the advice. */
  public String objections() {
    return objections;
  }
}
