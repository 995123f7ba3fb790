package dev.crosslist.link.decisions;

import dev.crosslist.party.Labelled;
import dev.crosslist.party.Party;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One row of a decisions file. */
public record Decision(
    String ukId,
    long usId,
    @Nullable Long ukGroupId,
    Verdict verdict,
    @Nullable String note,
    long line)
    implements Serializable {
  /** What the analyst found. */
  public enum Verdict implements Labelled {
    SAME,
    DIFFERENT;
  }

  String usPartyId() {
    return Party.US + "-" + usId;
  }

  String ukPartyId() {
    return Party.UK + "-" + ukId;
  }
}
