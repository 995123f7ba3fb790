package dev.crosslist.publish.guards;

import dev.crosslist.lists.ListInfo;
import java.util.Map;

/**
 * A list as the guards see it.
 *
 * @param filled for each field, how many parties have a value
 */
public record ListProfile(ListInfo list, Map<String, Long> filled) {
  /** {@code filled} is by source. */
  public static ListProfile of(ListInfo list, Map<String, Map<String, Long>> filled) {
    return new ListProfile(list, filled.getOrDefault(list.source(), Map.of()));
  }
}
