package dev.crosslist.publish.changes;

import dev.crosslist.party.Labelled;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the changes table: one difference from the previous run.
 *
 * @param fields the columns of {@code parties} that an amendment touched
 * @param otherPartyId the other side of a link, or the id that an amended party had before
 */
public record Change(
    Kind change, String partyId, String name, List<String> fields, @Nullable String otherPartyId)
    implements Serializable {

  /** What happened to the party. */
  public enum Kind implements Labelled {
    ADDED,
    REMOVED,
    AMENDED,
    LINKED,
    UNLINKED;
  }
}
