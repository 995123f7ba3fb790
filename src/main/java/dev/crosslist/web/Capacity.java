package dev.crosslist.web;

import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.concurrent.Semaphore;

/** Lets only so many do a kind of work at once, and refuses the rest without a wait. */
final class Capacity {
  private final Semaphore free;
  private final String detail;

  Capacity(int most, String work) {
    this.free = new Semaphore(most);
    this.detail = "the server is busy with its limit of " + most + " " + work + ". Try again";
  }

  Handler limit(Handler route) {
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
