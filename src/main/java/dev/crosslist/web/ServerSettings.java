package dev.crosslist.web;

import dev.crosslist.screen.document.EntityExtractor;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to serve. conf/screen.conf explains each setting.
 *
 * @param apiKey null where anyone who reaches the address may screen
 */
public record ServerSettings(
    Path from,
    double alertThreshold,
    InetSocketAddress address,
    @Nullable String apiKey,
    Limits limits,
    Duration reloadEvery,
    RequestLog requestLog,
    EntityExtractor extractor) {

  /** The limits on concurrent work, and on the size, work and time of one request. */
  public record Limits(
      int requests,
      int documents,
      int batches,
      int documentSearches,
      Duration timeout,
      int bodyBytes,
      int transferBytes,
      Duration transferTimeout) {}
}
