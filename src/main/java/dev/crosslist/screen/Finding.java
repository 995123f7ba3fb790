package dev.crosslist.screen;

/** What one check found about one participant of a {@link Subject}. */
public sealed interface Finding permits ListedFinding {
  /** The check that found it, as the column {@code kind} of an alert gives it. */
  String kind();

  Participant participant();

  /** Whether it raises an alert. */
  boolean isMatch();

  /** Says who was found, unless that is the customer, and why. */
  String reason();
}
