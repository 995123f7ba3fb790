package dev.crosslist.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.HttpRequestRetryStrategy;
import org.apache.hc.client5.http.RedirectException;
import org.apache.hc.client5.http.classic.HttpClient;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.util.TimeValue;

/** One attempt at a download. A fault in storing the file is no {@link DownloadException}. */
record Download(HttpClient client, Fetcher.Settings settings, Consumer<String> progress) {
  private static final int CHUNK = 1 << 16;
  private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(3);

  /** Only reads the header Retry-After, in seconds or as a date. */
  private static final HttpRequestRetryStrategy RETRY_AFTER =
      new DefaultHttpRequestRetryStrategy(0, TimeValue.ZERO_MILLISECONDS);

  /** By content, because the publishers' servers give lists all kinds of content type. */
  private static final Pattern WEB_PAGE =
      Pattern.compile(
          "[^<]{0,200}+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+){0,10}+<(?:!doctype\\s+html|html|head|body|meta|script|title)\\b",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  /** Gives the file's SHA-256. */
  String copy(Remote remote, Location to) throws IOException {
    HttpGet request = new HttpGet(remote.withoutLogin());
    request.setHeader(HttpHeaders.ACCEPT, "*/*");
    request.setHeader(HttpHeaders.ACCEPT_LANGUAGE, "en"); // The EU's server may answer 406 without.
    try {
      ClassicHttpResponse response = overNetwork(() -> client.executeOpen(null, request, null));
      if (response.getCode() != HttpStatus.SC_OK) {
        throw refusal(remote, response);
      }
      HttpEntity body = response.getEntity();
      try (OutputStream out = to.create()) {
        return copy(overNetwork(body::getContent), body.getContentLength(), out);
      }
    } finally {
      request.cancel(); // Closing the response would first read all the rest of its body.
    }
  }

  private DownloadException refusal(Remote remote, HttpResponse response) {
    int status = response.getCode();
    String answer = "the server answered " + status;
    if (status == HttpStatus.SC_TOO_MANY_REQUESTS
        || status == HttpStatus.SC_REQUEST_TIMEOUT
        || status >= HttpStatus.SC_SERVER_ERROR) {
      return DownloadException.retryable(
          answer, RETRY_AFTER.getRetryInterval(response, 1, null).toDuration());
    }
    return DownloadException.permanent(
        answer
            + switch (status) {
              case HttpStatus.SC_FORBIDDEN ->
                  " Forbidden. Publishers' firewalls at times refuse a network or a client";
              case HttpStatus.SC_NOT_FOUND, HttpStatus.SC_GONE ->
                  ", so the list may have moved (see fetch.%s-url)"
                      .formatted(remote.source().toLowerCase(Locale.ROOT));
              case HttpStatus.SC_PROXY_AUTHENTICATION_REQUIRED ->
                  ": the proxy wants a user and password, or refuses those given";
              default -> "";
            });
  }

  private String copy(InputStream body, long promised, OutputStream out) throws IOException {
    MessageDigest sha256 = DigestUtils.getSha256Digest();
    Instant deadline = Instant.now().plus(settings.timeLimit());
    Instant nextReport = Instant.now().plus(BETWEEN_REPORTS);
    byte[] chunk = new byte[CHUNK];
    long received = 0;
    for (int size = overNetwork(() -> body.readNBytes(chunk, 0, 1024));
        size > 0;
        size = overNetwork(() -> body.read(chunk))) {
      if (received == 0 && WEB_PAGE.matcher(new String(chunk, 0, size, ISO_8859_1)).lookingAt()) {
        throw DownloadException.permanent(
            "the server sent an HTML page, not a list. It may be a notice of maintenance, or a proxy's login");
      }
      out.write(chunk, 0, size);
      sha256.update(chunk, 0, size);
      received += size;
      Instant now = Instant.now();
      if (now.isAfter(deadline)) {
        throw DownloadException.retryable("it took longer than fetch.time-limit");
      }
      if (now.isAfter(nextReport)) {
        progress.accept(
            "  " + megabytes(received) + (promised < 0 ? "" : " of " + megabytes(promised)));
        nextReport = now.plus(BETWEEN_REPORTS);
      }
    }
    if (received == 0) {
      throw DownloadException.retryable("the server sent an empty file");
    }
    progress.accept("  " + megabytes(received) + " received");
    return HexFormat.of().formatHex(sha256.digest());
  }

  private static <T> T overNetwork(IOSupplier<T> step) throws DownloadException {
    try {
      return step.get();
    } catch (ClientProtocolException e) {
      throw DownloadException.permanent(
          e.getCause() instanceof RedirectException
              ? "the server redirects without end"
              : String.valueOf(e.getMessage()));
    } catch (SocketTimeoutException e) {
      throw DownloadException.retryable(
          "it timed out, as the server was silent for longer than fetch.timeout");
    } catch (UnknownHostException e) {
      throw DownloadException.retryable(
          "cannot find the host " + e.getMessage() + " (behind a proxy, set https_proxy)");
    } catch (SSLHandshakeException e) {
      throw DownloadException.retryable("no secure connection: " + e.getMessage());
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage()).replaceAll("https?://\\S+", "the server");
      throw DownloadException.retryable("the connection failed or was cut short (" + cause + ")");
    }
  }

  private static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }
}
