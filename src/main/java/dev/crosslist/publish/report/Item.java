package dev.crosslist.publish.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row that the report holds if there is room for it.
 *
 * @param percent the section's limit, as a column for the query that applies it
 * @param part the rows that share one limit
 * @param priority rows that sort earlier are kept first
 * @param json an array, whose cells data.js names
 * @param partyIds the parties whose entities the row needs
 */
record Item(
    Section section,
    int percent,
    String part,
    String priority,
    String json,
    List<String> partyIds) {
  static final String WHOLE_SECTION = "all";

  static Item of(Section section, String priority, String json) {
    return new Item(section, section.percent(), WHOLE_SECTION, priority, json, List.of());
  }

  /** A part of a priority that puts larger numbers first. */
  static String descending(long number) {
    return Long.toString(Long.MAX_VALUE - number);
  }

  Item inPart(String name) {
    return new Item(section, percent, name, priority, json, partyIds);
  }

  Item needing(String... ids) {
    return new Item(section, percent, part, priority, json, List.of(ids));
  }

  /**
   * One occurrence of a key. The report holds each key once, with its count.
   *
   * @param json the key, as an array
   */
  record Key(Section section, String json) {
    static Key of(Section section, @Nullable Object... cells) {
      return new Key(section, CompactJson.array(cells));
    }
  }
}
