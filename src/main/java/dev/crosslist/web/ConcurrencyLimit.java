package dev.crosslist.web;

import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.concurrent.Semaphore;

/** Limits the requests of one kind that are in progress at once. The rest get 503 at once. */
final class ConcurrencyLimit {
  private final Semaphore free;
  private final String detail;

  ConcurrencyLimit(int max, String work) {
    this.free = new Semaphore(max);
    this.detail = "the server is busy with its limit of " + max + " " + work + ". Try again";
  }

  Handler apply(Handler route) {
    return request -> {
      if (!free.tryAcquire()) {
        request.header("Retry-After", "1");
        throw new HttpError(HttpStatus.SERVICE_UNAVAILABLE, detail);
      }
      try {
        route.handle(request);
      } finally {
        free.release();
      }
    };
  }
}
