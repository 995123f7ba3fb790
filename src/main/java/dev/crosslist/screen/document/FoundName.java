package dev.crosslist.screen.document;

import dev.crosslist.party.Labelled;
import dev.crosslist.screen.Hit;
import java.util.List;

/**
 * One name or number of a document, wherever it stands, and what screening it gave.
 *
 * @param positions empty where an extractor gave a name that is not in the text
 * @param hits the alerts first
 */
public record FoundName(
    String name, EntityType type, Finder foundBy, List<Position> positions, List<Hit> hits) {

  /** What found a name. The scan has the credit where both did. */
  public enum Finder implements Labelled {
    SCAN,
    MODEL;
  }

  public boolean isMatch() {
    return hits.stream().anyMatch(Hit::isMatch);
  }
}
