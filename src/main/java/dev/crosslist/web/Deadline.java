package dev.crosslist.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/**
 * Cancels the work on a request when its time is up or its client has left. Cancellation is
 * cooperative: the work calls {@link #check} between its steps, from any thread.
 */
final class Deadline implements AutoCloseable {
  private static final long POLL_NANOS = Duration.ofMillis(200).toNanos();

  private final Context request;
  private final Duration timeout;
  private volatile long nextPoll;
  private long end;
  private boolean clientSentMore;
  private @Nullable HttpError cancelled;

  /** Starts now. The request's body must have been read. */
  Deadline(Context request, Duration timeout) {
    long now = System.nanoTime();
    this.request = request;
    this.timeout = timeout;
    this.end = now + timeout.toNanos();
    this.nextPoll = now + Math.min(POLL_NANOS, timeout.toNanos());
  }

  /** Throws {@link HttpError} once the request is cancelled, and at every later call. */
  void check() {
    if (System.nanoTime() - nextPoll >= 0) {
      poll();
    }
  }

  /** Leaves out the time of a wait that is not the request's own work. */
  <T> T pausedFor(Supplier<T> wait) {
    long start = System.nanoTime();
    T result = wait.get();
    synchronized (this) {
      end += System.nanoTime() - start;
    }
    return result;
  }

  /**
   * When one task of a parallel stream fails, the others run on. This stops them, and keeps them
   * off a connection that may by then carry the next request.
   */
  @Override
  public synchronized void close() {
    cancelled = new HttpError(HttpStatus.SERVICE_UNAVAILABLE, "the request has ended");
    nextPoll = System.nanoTime();
    if (clientSentMore) {
      request.header("Connection", "close");
    }
  }

  private synchronized void poll() {
    long now = System.nanoTime();
    if (cancelled == null && now - end >= 0) {
      cancelled =
          new HttpError(
              HttpStatus.SERVICE_UNAVAILABLE,
              "the request was stopped after %d s, and has no result. Split it, or try again"
                  .formatted(timeout.toSeconds()));
    }
    if (cancelled == null && clientHasLeft()) {
      cancelled =
          new HttpError(
              HttpStatus.CLIENT_CLOSED_REQUEST,
              "the client closed the connection, so the request was stopped and has no result");
    }
    if (cancelled != null) {
      throw cancelled;
    }
    nextPoll = now + POLL_NANOS;
  }

  /**
   * Only a read shows that a connection is closed, and Jetty does not read during a request. If
   * this read takes the start of a pipelined request instead, the connection is closed after the
   * answer, which tells the client to send that request again (RFC 9112, 9.3.2).
   */
  private boolean clientHasLeft() {
    EndPoint socket = Transfers.socket(request);
    try {
      int read = socket.fill(BufferUtil.allocate(1024));
      clientSentMore |= read > 0;
      return read < 0;
    } catch (IOException reset) {
      return true;
    }
  }
}
