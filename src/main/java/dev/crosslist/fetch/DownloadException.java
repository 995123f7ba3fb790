package dev.crosslist.fetch;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A download has failed. The message stands alone, and never holds a signed address. */
public final class DownloadException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The minimum wait before a retry, or null where that would be pointless. */
  private final @Nullable Duration retryAfter;

  private DownloadException(String message, @Nullable Duration retryAfter) {
    super(message);
    this.retryAfter = retryAfter;
  }

  static DownloadException permanent(String message) {
    return new DownloadException(message, null);
  }

  static DownloadException retryable(String message) {
    return new DownloadException(message, Duration.ZERO);
  }

  static DownloadException retryable(String message, Duration retryAfter) {
    return new DownloadException(message, retryAfter);
  }

  Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }
}
