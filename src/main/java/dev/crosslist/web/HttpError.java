package dev.crosslist.web;

import io.javalin.http.HttpStatus;

/** Ends a request with a status and one sentence for the client. */
final class HttpError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  HttpError(HttpStatus status, String detail) {
    super(detail, null, false, false);
    this.status = status;
  }

  HttpStatus status() {
    return status;
  }
}
