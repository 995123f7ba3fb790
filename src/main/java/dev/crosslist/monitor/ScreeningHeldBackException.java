package dev.crosslist.monitor;

import java.util.List;
import java.util.stream.Collectors;

/** A guard has stopped {@code screen-file} before it wrote anything. */
public final class ScreeningHeldBackException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ScreeningHeldBackException(List<String> violations, List<Closure> confirmed) {
    super(
        "held back, and the alerts are unchanged:\n  "
            + String.join("\n  ", violations)
            + confirmed.stream()
                .map(alert -> "\n  It would close the confirmed alert " + alert.describe() + ".")
                .collect(Collectors.joining())
            + "\nIf the input and the lists are right, run again with --force.");
  }
}
