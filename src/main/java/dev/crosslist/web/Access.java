package dev.crosslist.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Authenticates requests, and sets the security headers for browsers. */
final class Access {
  /** ApiKey is the scheme that clients of yente send. */
  private static final Pattern AUTHORIZATION = Pattern.compile("(?i)(?:Bearer|ApiKey) +(.*)");

  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(?:localhost\\.?|127(?:\\.\\d{1,3}){3}|\\[::1])");
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cache-Control",
          "no-store");

  private final @Nullable String apiKey;
  private final InetSocketAddress address;

  Access(ServerSettings settings) {
    this.apiKey = settings.apiKey();
    this.address = settings.address();
  }

  /** Runs before every route. */
  void beforeRoute(Context request) {
    HEADERS.forEach(request::header);
    // DNS rebinding: a web site can point its own name at 127.0.0.1, to reach a keyless server.
    String host = request.req().getServerName();
    if (apiKey == null
        && address.getAddress().isLoopbackAddress()
        && !LOOPBACK.matcher(host).matches()
        && !host.equalsIgnoreCase(address.getHostString())) {
      throw new HttpError(
          HttpStatus.FORBIDDEN, "without an API key, this server answers only as localhost");
    }
  }

  Handler withKey(Handler route) {
    return request -> {
      if (apiKey != null && !hasKey(request)) {
        request.header("WWW-Authenticate", "Bearer");
        throw new HttpError(HttpStatus.UNAUTHORIZED, "give the API key in the header X-API-Key");
      }
      route.handle(request);
    };
  }

  /**
   * Whether the caller has the key. Where there is none, only a server on loopback trusts its
   * callers.
   */
  boolean isTrusted(Context request) {
    return apiKey == null ? address.getAddress().isLoopbackAddress() : hasKey(request);
  }

  private boolean hasKey(Context request) {
    return apiKey != null
        && MessageDigest.isEqual(givenKey(request).getBytes(UTF_8), apiKey.getBytes(UTF_8));
  }

  private static String givenKey(Context request) {
    Matcher authorization =
        AUTHORIZATION.matcher(requireNonNullElse(request.header("Authorization"), ""));
    return requireNonNullElse(
        request.header("X-API-Key"), authorization.matches() ? authorization.group(1) : "");
  }
}
