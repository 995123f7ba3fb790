package dev.crosslist.web;

import dev.crosslist.files.Text;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;

/** Reads a request's body as it arrives, with no thread waiting for it. */
final class Upload implements ReadListener {
  /** Many clients read no answer until they have sent all, and would see only a broken pipe. */
  private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(2);

  private static final int CHUNK_BYTES = 8192;

  private final CompletableFuture<byte[]> body = new CompletableFuture<>();
  private final ServletInputStream in;
  private final int maxBytes;
  private final Transfers.Transfer transfer;

  /** Grows with what has arrived, whatever length the client has stated. */
  private byte[] buffer = new byte[0];

  private int length;
  private boolean draining;

  private Upload(Context request, int maxBytes, Transfers transfers) throws IOException {
    CompletableFuture<byte[]> result = body;
    this.in = request.req().getInputStream();
    this.maxBytes = maxBytes;
    this.transfer = transfers.start(request, result::completeExceptionally);
  }

  /** The whole body, or an {@link HttpError}. The request must be in asynchronous mode. */
  static CompletableFuture<byte[]> read(Context request, int maxBytes, Transfers transfers) {
    boolean tooLarge = request.req().getContentLengthLong() > maxBytes;
    if (tooLarge && request.header("Expect") != null) {
      return CompletableFuture.failedFuture(tooLarge(maxBytes));
    }
    try {
      Upload upload = new Upload(request, maxBytes, transfers);
      if (tooLarge) {
        upload.drain();
      }
      upload.in.setReadListener(upload);
      return upload.body;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void onDataAvailable() throws IOException {
    byte[] chunk = new byte[CHUNK_BYTES];
    while (!body.isDone() && in.isReady()) {
      int count = in.read(chunk);
      if (count < 0) {
        return;
      }
      // A chunked body states no length, so the bytes are counted too.
      if (!draining && count > maxBytes - length) {
        drain();
      }
      if (!draining) {
        append(chunk, count);
      }
    }
  }

  @Override
  public void onAllDataRead() {
    transfer.finish();
    if (draining) {
      body.completeExceptionally(tooLarge(maxBytes));
    } else {
      body.complete(Arrays.copyOf(buffer, length));
    }
  }

  @Override
  public void onError(Throwable cause) {
    transfer.finish();
    body.completeExceptionally(
        new HttpError(
            cause instanceof TimeoutException ? HttpStatus.REQUEST_TIMEOUT : HttpStatus.BAD_REQUEST,
            "the body did not arrive whole"));
  }

  private void append(byte[] chunk, int count) {
    if (length + count > buffer.length) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(maxBytes, 2L * (length + count)));
      transfer.hold(buffer.length);
    }
    System.arraycopy(chunk, 0, buffer, length, count);
    length += count;
  }

  private void drain() {
    draining = true;
    transfer.abortAfter(DRAIN_TIMEOUT, tooLarge(maxBytes));
  }

  private static HttpError tooLarge(int maxBytes) {
    return new HttpError(
        HttpStatus.CONTENT_TOO_LARGE, "the body is larger than " + Text.count(maxBytes) + " bytes");
  }
}
