package dev.crosslist.fetch;

import static java.net.HttpURLConnection.HTTP_CLIENT_TIMEOUT;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_GONE;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PROXY_AUTH;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a file and follows redirects. It uses HttpURLConnection, because the JDK's newer client
 * cannot time out in the middle of a body.
 */
record Request(HttpSettings settings, Proxies proxies) {
  private static final int MAX_REDIRECTS = 10;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  /** A connection whose body is the file. */
  HttpURLConnection open(URI first) throws IOException {
    URI url = first;
    for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
      HttpURLConnection connection = proxies.connect(url);
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout((int) settings.timeout().toMillis());
      connection.setReadTimeout((int) settings.timeout().toMillis());
      connection.setRequestProperty("User-Agent", settings.userAgent());
      connection.setRequestProperty("Accept", "*/*");
      int status = connection.getResponseCode();
      if (status == HTTP_OK) {
        return connection;
      }
      try {
        if (!REDIRECTS.contains(status)) {
          throw refusal(status, connection.getHeaderField("Retry-After"));
        }
        url = redirect(url, connection.getHeaderField("Location"));
      } finally {
        connection.disconnect();
      }
    }
    throw DownloadException.lasting("the server redirects without end");
  }

  static URI redirect(URI from, @Nullable String location) throws DownloadException {
    try {
      URI to = location == null ? null : from.resolve(new URI(location.replace(" ", "%20")));
      if (to != null
          && to.getHost() != null
          && ("https".equalsIgnoreCase(to.getScheme())
              || from.getScheme().equalsIgnoreCase(to.getScheme()))) {
        return to;
      }
      throw DownloadException.lasting(
          "the server redirects to no address, or to a less secure one");
    } catch (URISyntaxException e) {
      throw DownloadException.lasting("the server redirects to a malformed address");
    }
  }

  private DownloadException refusal(int status, @Nullable String retryAfter) {
    String answer = "the server answered " + status;
    if (status == TOO_MANY_REQUESTS
        || status == HTTP_CLIENT_TIMEOUT
        || status >= HTTP_INTERNAL_ERROR) {
      return DownloadException.passing(
          answer, retryAfter == null ? Duration.ZERO : delay(retryAfter.strip()));
    }
    return DownloadException.lasting(
        answer
            + switch (status) {
              case HTTP_FORBIDDEN ->
                  " Forbidden. Publishers' firewalls at times refuse a network, or a User-Agent (fetch.user-agent is \"%s\")"
                      .formatted(settings.userAgent());
              case HTTP_NOT_FOUND, HTTP_GONE ->
                  ", so the list may have moved (see fetch.us-url and fetch.uk-url)";
              case HTTP_PROXY_AUTH -> ": the proxy wants a user and password";
              default -> "";
            });
  }

  /** Retry-After gives seconds or a date. */
  private static Duration delay(String retryAfter) {
    try {
      return retryAfter.matches("[0-9]{1,9}")
          ? Duration.ofSeconds(Long.parseLong(retryAfter))
          : Duration.between(
              Instant.now(), ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME));
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
