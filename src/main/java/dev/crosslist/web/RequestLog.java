package dev.crosslist.web;

import dev.crosslist.files.Text;
import dev.crosslist.party.Labelled;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How much of each request is logged. Documents never are. */
public enum RequestLog implements Labelled {
  NONE,
  /** The route, status and time, which name no one. */
  ROUTES,
  /** Also the path and query, and so the names screened. */
  QUERIES;

  Optional<String> line(Context request, float millis) {
    if (this == NONE) {
      return Optional.empty();
    }
    String target =
        this == ROUTES
            ? route(request)
            : Text.join("?", Stream.of(request.path(), request.queryString()));
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s %s %s %d %.1f ms",
            Instant.now(),
            request.req().getMethod(),
            target,
            request.statusCode(),
            millis));
  }

  /** The route's pattern, as a path may hold whatever the client typed. */
  static String route(Context request) {
    Endpoint endpoint = request.endpoints().lastHttpEndpoint();
    return endpoint == null ? "-" : endpoint.path;
  }
}
