package dev.crosslist.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.snapshot.Json;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.lang3.ThreadUtils;

/** Reads the JSON body of a request, within the limit on its size. */
final class JsonBody {
  private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(2);
  private static final Duration PAUSE = Duration.ofMillis(5);
  private static final int MAX_IDLE_PAUSES = 30;

  private JsonBody() {}

  /** Refuses a field that is not among {@code fields}, as a misspelt one would go unnoticed. */
  static JsonNode read(Context request, int maxBytes, List<String> fields) {
    // A browser sends JSON to another site only after a CORS preflight, but a form without one.
    if (request.header("Origin") != null && !request.isJson()) {
      throw new HttpError(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Content-Type must be application/json");
    }
    JsonNode body = parse(bytes(request, maxBytes));
    body.fieldNames().forEachRemaining(field -> Parameters.requireKnown("field", field, fields));
    return body;
  }

  /** A chunked body states no length, so the bytes are counted too. */
  private static byte[] bytes(Context request, int maxBytes) {
    try {
      if (request.req().getContentLengthLong() <= maxBytes) {
        InputStream in = request.req().getInputStream();
        byte[] bytes = in.readNBytes(maxBytes);
        if (in.read() < 0) {
          return bytes;
        }
      }
      if (request.header("Expect") == null) {
        drain(request.req().getInputStream());
      }
    } catch (IOException e) {
      throw new HttpError(HttpStatus.BAD_REQUEST, "the body did not arrive whole");
    }
    throw new HttpError(
        HttpStatus.CONTENT_TOO_LARGE, "the body is larger than " + Text.count(maxBytes) + " bytes");
  }

  /** Many clients read no answer until they have sent all, and would see only a broken pipe. */
  private static void drain(InputStream in) throws IOException {
    Instant deadline = Instant.now().plus(DRAIN_TIMEOUT);
    int idlePauses = 0;
    while (idlePauses < MAX_IDLE_PAUSES && Instant.now().isBefore(deadline)) {
      int arrived = in.available();
      in.skipNBytes(arrived);
      if (arrived == 0) {
        ThreadUtils.sleepQuietly(PAUSE);
      }
      idlePauses = arrived == 0 ? idlePauses + 1 : 0;
    }
  }

  private static JsonNode parse(byte[] bytes) {
    try {
      return Json.STRICT.readTree(bytes);
    } catch (IOException e) {
      throw new BadInputException("the body is not one JSON object in UTF-8, with each field once");
    }
  }
}
