package dev.crosslist.link.pairs;

import java.io.Serializable;

/** The least score of a match, and the least of a pair that a person should decide. */
public record Thresholds(double match, double review) implements Serializable {
  public Outcome outcome(double score) {
    return score >= match ? Outcome.MATCH : score >= review ? Outcome.REVIEW : Outcome.REJECTED;
  }
}
