package dev.crosslist.link.decisions;

import dev.crosslist.link.pairs.PairId;
import dev.crosslist.party.Labelled;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One row of a decisions file, with its party ids as the file gives them.
 *
 * @param ukGroupId finds the party of the two that has a Group ID, after its id has changed
 */
public record Decision(
    PairId pair, @Nullable Long ukGroupId, Verdict verdict, @Nullable String note, long line)
    implements Serializable {
  /** What the analyst found. */
  public enum Verdict implements Labelled {
    SAME,
    DIFFERENT;
  }

  /** The same decision under its parties' present ids. */
  Decision about(PairId present) {
    return new Decision(present, ukGroupId, verdict, note, line);
  }
}
