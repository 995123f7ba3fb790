package dev.crosslist.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crosslist.files.Text;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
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

/** One try at copying a file from the web. A fault in storing it is not a download's fault. */
record Download(HttpSettings settings, Proxies proxies, Consumer<String> progress) {
  private static final int CHUNK = 1 << 16;
  private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(3);

  /** By content, because the publishers' servers give lists all kinds of content type. */
  private static final Pattern WEB_PAGE =
      Pattern.compile(
          "[^<]{0,200}+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+){0,10}+<(?:!doctype\\s+html|html|head|body|meta|script|title)\\b",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  /** Gives the file's SHA-256. */
  String copy(Remote remote, Location to) throws IOException {
    HttpURLConnection connection =
        overNetwork(() -> new Request(settings, proxies).open(remote.url()));
    try (OutputStream out = to.create()) {
      return copy(overNetwork(connection::getInputStream), connection.getContentLengthLong(), out);
    } finally {
      connection.disconnect();
    }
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
        throw DownloadException.lasting(
            "the server sent an HTML page, not a list. It may be a notice of maintenance, or a proxy's login");
      }
      out.write(chunk, 0, size);
      sha256.update(chunk, 0, size);
      received += size;
      Instant now = Instant.now();
      if (now.isAfter(deadline)) {
        throw DownloadException.passing("it took longer than fetch.time-limit");
      }
      if (now.isAfter(nextReport)) {
        progress.accept(
            "  " + megabytes(received) + (promised < 0 ? "" : " of " + megabytes(promised)));
        nextReport = now.plus(BETWEEN_REPORTS);
      }
    }
    if (received < promised) {
      throw DownloadException.passing(
          "the file was cut short, at %s of %s bytes"
              .formatted(Text.count(received), Text.count(promised)));
    }
    if (received == 0) {
      throw DownloadException.passing("the server sent an empty file");
    }
    progress.accept("  " + megabytes(received) + " received");
    return HexFormat.of().formatHex(sha256.digest());
  }

  private static <T> T overNetwork(IOSupplier<T> step) throws DownloadException {
    try {
      return step.get();
    } catch (DownloadException e) {
      throw e;
    } catch (SocketTimeoutException e) {
      throw DownloadException.passing(
          "it timed out, as the server was silent for longer than fetch.timeout");
    } catch (UnknownHostException e) {
      throw DownloadException.passing(
          "cannot find the host " + e.getMessage() + " (behind a proxy, set https_proxy)");
    } catch (SSLHandshakeException e) {
      throw DownloadException.passing("no secure connection: " + e.getMessage());
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage()).replaceAll("https?://\\S+", "the server");
      throw DownloadException.passing("the connection failed or was cut short (" + cause + ")");
    }
  }

  private static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }
}
