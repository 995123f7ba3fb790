package dev.crosslist.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Components;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;

/**
 * The bodies and answers in transit. None holds a thread or a permit, each has a time limit, and
 * together they have a limit on memory. Beyond that the oldest is ended and not the newest, so that
 * slow clients cannot keep others out.
 */
final class Transfers {
  /** A generous estimate of a connection's own buffers. It also bounds the number of transfers. */
  static final int OVERHEAD_BYTES = 32 * 1024;

  private final long maxBytes;
  private final Duration timeout;

  /** Oldest first. */
  private final Map<Transfer, Long> held = new LinkedHashMap<>();

  private long total;

  Transfers(long maxBytes, Duration timeout) {
    this.maxBytes = maxBytes;
    this.timeout = timeout;
  }

  static EndPoint socket(Context request) {
    return jetty(request).getConnectionMetaData().getConnection().getEndPoint();
  }

  /** {@code abort} gets the reason, on a thread of the server's pool, if the transfer must end. */
  Transfer start(Context request, Consumer<HttpError> abort) {
    Transfer transfer = new Transfer(jetty(request).getComponents(), abort);
    synchronized (this) {
      held.put(transfer, 0L);
    }
    transfer.abortAfter(
        timeout,
        new HttpError(
            HttpStatus.REQUEST_TIMEOUT,
            "the body did not arrive within " + timeout.toSeconds() + " s"));
    transfer.hold(0);
    return transfer;
  }

  /** An answer that is ended falls short of its Content-Length, which clients take for an error. */
  CompletableFuture<Void> send(Context request, byte[] answer) {
    EndPoint socket = socket(request);
    Transfer transfer = start(request, socket::close);
    transfer.hold(answer.length);
    CompletableFuture<Void> sent = new CompletableFuture<>();
    request.contentType(Replies.JSON).res().setContentLength(answer.length);
    jetty(request)
        .getHttpOutput()
        .sendContent(
            ByteBuffer.wrap(answer),
            Callback.from(
                () -> {
                  transfer.finish();
                  sent.complete(null);
                }));
    return sent;
  }

  private static ServletContextRequest jetty(Context request) {
    return ServletContextRequest.getServletContextRequest(request.req());
  }

  /** Returns the transfers that must end to make room. */
  private synchronized List<Transfer> resize(Transfer transfer, long bytes) {
    Long before = held.replace(transfer, bytes);
    total += before == null ? 0 : bytes - before;
    List<Transfer> evicted = new ArrayList<>();
    Iterator<Map.Entry<Transfer, Long>> oldest = held.entrySet().iterator();
    while (total > maxBytes && oldest.hasNext()) {
      Map.Entry<Transfer, Long> other = oldest.next();
      if (!other.getKey().equals(transfer)) {
        total -= other.getValue();
        evicted.add(other.getKey());
        oldest.remove();
      }
    }
    return evicted;
  }

  private synchronized boolean remove(Transfer transfer) {
    Long bytes = held.remove(transfer);
    total -= bytes == null ? 0 : bytes;
    return bytes != null;
  }

  /** One body or answer. */
  final class Transfer {
    private final Components server;
    private final Consumer<HttpError> abort;
    private volatile Scheduler.Task timer = () -> false;

    private Transfer(Components server, Consumer<HttpError> abort) {
      this.server = server;
      this.abort = abort;
    }

    /** States how many bytes it now keeps in memory. */
    void hold(long bytes) {
      for (Transfer evicted : resize(this, OVERHEAD_BYTES + bytes)) {
        evicted.abort(
            new HttpError(
                HttpStatus.REQUEST_TIMEOUT,
                "the body was still arriving when its memory was needed for others. Try again"));
      }
    }

    /** Replaces its time limit. */
    void abortAfter(Duration delay, HttpError reason) {
      Runnable expire =
          () -> {
            if (remove(this)) {
              abort(reason);
            }
          };
      timer.cancel();
      timer = server.getScheduler().schedule(expire, delay);
    }

    void finish() {
      remove(this);
      timer.cancel();
    }

    private void abort(HttpError reason) {
      timer.cancel();
      server.getExecutor().execute(() -> abort.accept(reason));
    }
  }
}
