package dev.crosslist.storage;

import java.io.InterruptedIOException;
import java.time.Duration;

/** Waits within work on files, where an interruption is one more way to fail. */
public final class Pause {
  private Pause() {}

  public static void of(Duration time) throws InterruptedIOException {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting to try again");
    }
  }
}
