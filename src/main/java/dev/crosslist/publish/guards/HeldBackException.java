package dev.crosslist.publish.guards;

import java.util.List;

/** A guard has stopped the run. */
public final class HeldBackException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String violations;

  HeldBackException(List<String> violations) {
    super(
        "held back, and nothing was published:\n  "
            + String.join("\n  ", violations)
            + "\nIf the lists are right, run again with --force.");
    this.violations = String.join(" ", violations);
  }

  /** What the guards found, without the advice. */
  public String violations() {
    return violations;
  }
}
