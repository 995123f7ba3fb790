package dev.crosslist.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.ftm.FtmEntity;

/**
 * Bounds an entity that a client sends. Reading and comparing it are single steps, which no
 * deadline can interrupt.
 */
final class RequestEntity {
  /** Finding the countries in this much address text takes a second or two. */
  private static final int MAX_CHARACTERS = 100_000;

  private RequestEntity() {}

  /** Throws {@link BadInputException} with the cause alone, to which the caller adds the place. */
  static FtmEntity read(JsonNode json, int maxValues) {
    FtmEntity entity = FtmEntity.of(json);
    if (entity.size() > maxValues) {
      throw new BadInputException("it has over " + Text.count(maxValues) + " values");
    }
    if (characters(json) > MAX_CHARACTERS) {
      throw new BadInputException("it has over " + Text.count(MAX_CHARACTERS) + " characters");
    }
    return entity;
  }

  private static int characters(JsonNode json) {
    int characters = json.asText().length();
    for (JsonNode child : json) {
      characters += characters(child);
    }
    return characters;
  }
}
