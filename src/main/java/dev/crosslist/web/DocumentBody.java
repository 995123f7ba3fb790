package dev.crosslist.web;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.document.DocumentQuery;
import dev.crosslist.snapshot.Json;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.ThreadUtils;

/** Reads the body of {@code POST /screen/document}. */
final class DocumentBody {
  private static final List<String> FIELDS = List.of("text", "threshold", "limit_per_entity");

  /** With a second "text" or a second object, only a part of what was sent would be screened. */
  private static final ObjectReader STRICT =
      Json.MAPPER
          .reader()
          .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final Duration TIME_TO_DISCARD = Duration.ofSeconds(2);
  private static final Duration SILENCE = Duration.ofMillis(5);
  private static final int MOST_SILENCES = 30;

  private DocumentBody() {}

  static DocumentQuery read(Context request, int mostBytes) {
    // A browser sends JSON to another site only with that site's leave, but a form without it.
    if (request.header("Origin") != null && !request.isJson()) {
      throw new HttpError(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Content-Type must be application/json");
    }
    JsonNode body = parse(bytes(request, mostBytes));
    if (body.hasNonNull("text") && !body.get("text").isTextual()) {
      throw new BadInputException("text must be a string");
    }
    if (!body.path("text").isTextual()) {
      throw new BadInputException("text is missing: send a JSON object with the document as text");
    }
    body.fieldNames()
        .forEachRemaining(
            field -> {
              if (!FIELDS.contains(field)) {
                throw new BadInputException(
                    "unknown field "
                        + StringUtils.abbreviate(field, 40)
                        + ". The fields are "
                        + String.join(", ", FIELDS));
              }
            });
    return new DocumentQuery(
        body.get("text").asText(),
        number(body, "threshold", Query.DEFAULT_THRESHOLD),
        number(body, "limit_per_entity", DocumentQuery.DEFAULT_LIMIT));
  }

  /** A chunked body states no length, so the bytes are counted too. */
  private static byte[] bytes(Context request, int most) {
    try {
      if (request.req().getContentLengthLong() <= most) {
        InputStream in = request.req().getInputStream();
        byte[] bytes = in.readNBytes(most);
        if (in.read() < 0) {
          return bytes;
        }
      }
      if (request.header("Expect") == null) {
        discard(request.req().getInputStream());
      }
    } catch (IOException e) {
      throw new HttpError(HttpStatus.BAD_REQUEST, "the body did not arrive whole");
    }
    throw new HttpError(
        HttpStatus.CONTENT_TOO_LARGE, "the body is larger than " + Text.count(most) + " bytes");
  }

  /** Many clients read no answer until they have sent all, and would see only a broken pipe. */
  private static void discard(InputStream in) throws IOException {
    Instant deadline = Instant.now().plus(TIME_TO_DISCARD);
    int silences = 0;
    while (silences < MOST_SILENCES && Instant.now().isBefore(deadline)) {
      int arrived = in.available();
      in.skipNBytes(arrived);
      if (arrived == 0) {
        ThreadUtils.sleepQuietly(SILENCE);
      }
      silences = arrived == 0 ? silences + 1 : 0;
    }
  }

  private static JsonNode parse(byte[] bytes) {
    try {
      return STRICT.readTree(bytes);
    } catch (IOException e) {
      throw new BadInputException("the body is not one JSON object in UTF-8, with each field once");
    }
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
