package dev.crosslist.publish.guards;

import dev.crosslist.files.Text;
import dev.crosslist.lists.ListInfo;
import java.util.Optional;

/**
 * How many broken records a list may have: {@code maxCount}, or {@code maxShare} of its records if
 * that is more.
 */
public record RejectionLimits(int maxCount, double maxShare) {
  public Optional<String> violation(ListInfo list) {
    long allowed = Math.max(maxCount, (long) (maxShare * (list.partiesRead() + list.rejected())));
    return list.rejected() <= allowed
        ? Optional.empty()
        : Optional.of(
            "The %s list has %s rejected %s, where %s are allowed (guards.max-rejected). Only --force publishes the table that lists them."
                .formatted(
                    list.source(),
                    Text.count(list.rejected()),
                    list.rejected() == 1 ? "record" : "records",
                    Text.count(allowed)));
  }
}
