package dev.crosslist.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.document.DocumentQuery;
import java.util.List;

/** Reads the body of {@code POST /screen/document}. */
final class DocumentBody {
  static final List<String> FIELDS = List.of("text", "threshold", "limit_per_entity");

  private DocumentBody() {}

  static DocumentQuery read(JsonNode body) {
    if (body.hasNonNull("text") && !body.get("text").isTextual()) {
      throw new BadInputException("text must be a string");
    }
    if (!body.path("text").isTextual()) {
      throw new BadInputException("text is missing: send a JSON object with the document as text");
    }
    return new DocumentQuery(
        body.get("text").asText(),
        number(body, "threshold", Query.DEFAULT_THRESHOLD),
        number(body, "limit_per_entity", DocumentQuery.DEFAULT_LIMIT));
  }

  private static int number(JsonNode body, String field, int otherwise) {
    if (!body.hasNonNull(field)) {
      return otherwise;
    }
    if (!body.get(field).isInt()) {
      throw new BadInputException(field + " must be a whole number");
    }
    return body.get(field).intValue();
  }
}
