package dev.crosslist.web;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.snapshot.Json;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;

/** Parses the JSON body of a request. */
final class JsonBody {
  /** As a tree, a token takes up to 100 bytes of heap, though "{}" takes two in the body. */
  private static final int MAX_TOKENS = 100_000;

  private JsonBody() {}

  /** A browser sends JSON to another site only after a CORS preflight, but a form without one. */
  static void refuseForms(Context request) {
    if (request.header("Origin") != null && !request.isJson()) {
      throw new HttpError(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Content-Type must be application/json");
    }
  }

  /** Refuses a field that is not among {@code fields}, as a misspelt one would go unnoticed. */
  static JsonNode parse(byte[] bytes, List<String> fields) {
    try {
      if (bytes.length > MAX_TOKENS) {
        countTokens(bytes);
      }
      JsonNode body = Json.STRICT.readTree(bytes);
      body.fieldNames().forEachRemaining(field -> Parameters.requireKnown("field", field, fields));
      return body;
    } catch (IOException e) {
      throw new BadInputException("the body is not one JSON object in UTF-8, with each field once");
    }
  }

  private static void countTokens(byte[] bytes) throws IOException {
    try (JsonParser parser = Json.MAPPER.createParser(bytes)) {
      for (int count = 1; parser.nextToken() != null; count++) {
        if (count > MAX_TOKENS) {
          throw new BadInputException(
              "the body has over " + Text.count(MAX_TOKENS) + " JSON tokens. Split it");
        }
      }
    }
  }
}
