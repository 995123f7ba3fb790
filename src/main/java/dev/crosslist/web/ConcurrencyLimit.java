package dev.crosslist.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Limits the requests of one kind that are worked on at once. The rest get 503 at once. */
final class ConcurrencyLimit {
  private final Semaphore free;
  private final String detail;

  ConcurrencyLimit(int max, String work) {
    this.free = new Semaphore(max);
    this.detail = "the server is busy with its limit of " + max + " " + work + ". Try again";
  }

  /** The work must not wait for the client, who could then keep the permit. */
  <T> T withPermit(Context request, Supplier<T> work) {
    if (!free.tryAcquire()) {
      request.header("Retry-After", "1");
      throw new HttpError(HttpStatus.SERVICE_UNAVAILABLE, detail);
    }
    try {
      return work.get();
    } finally {
      free.release();
    }
  }
}
