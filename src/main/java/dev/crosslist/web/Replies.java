package dev.crosslist.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.crosslist.files.BadInputException;
import dev.crosslist.snapshot.Json;
import dev.crosslist.web.llm.ModelException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Writes answers and errors as JSON. */
final class Replies {
  static final String JSON = "application/json";

  private record Problem(String detail) {}

  private Replies() {}

  static void send(Context request, Object answer) {
    request.contentType(JSON).result(bytes(answer));
  }

  /** Maps each kind of exception to its status. */
  static void mapExceptions(RoutesConfig routes, Consumer<String> log) {
    routes.exception(
        HttpError.class, (e, request) -> sendError(request, e.status(), e.getMessage()));
    routes.exception(
        BadInputException.class,
        (e, request) -> sendError(request, HttpStatus.UNPROCESSABLE_CONTENT, e.getMessage()));
    routes.exception(
        HttpResponseException.class,
        (e, request) -> {
          HttpStatus status = HttpStatus.forStatus(e.getStatus());
          sendError(request, status, status.getMessage() + ". /openapi.json lists the routes");
        });
    routes.exception(
        ModelException.class,
        (e, request) -> {
          log.accept("Error: " + e.getMessage());
          sendError(
              request, HttpStatus.BAD_GATEWAY, "the document was not screened: " + e.getMessage());
        });
    routes.exception(
        Exception.class,
        (e, request) -> {
          // The exception's message is left out, as it may quote what was screened.
          String trace = Arrays.stream(e.getStackTrace()).limit(5).toList().toString();
          log.accept(
              "Error in "
                  + RequestLog.route(request)
                  + ": "
                  + e.getClass().getName()
                  + " at "
                  + trace);
          sendError(
              request, HttpStatus.INTERNAL_SERVER_ERROR, "the server failed; its log says where");
        });
  }

  /** For what Jetty refuses before any route sees it, such as a URI that is too long. */
  static boolean onBadRequest(Request unused, Response response, Callback done) {
    String detail = HttpStatus.forStatus(response.getStatus()).getMessage();
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, JSON);
    response.write(true, ByteBuffer.wrap(bytes(new Problem(detail))), done);
    return true;
  }

  private static void sendError(Context request, HttpStatus status, @Nullable String detail) {
    send(request.status(status), new Problem(String.valueOf(detail)));
  }

  static byte[] bytes(Object answer) {
    try {
      return Json.MAPPER.writeValueAsBytes(answer);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
