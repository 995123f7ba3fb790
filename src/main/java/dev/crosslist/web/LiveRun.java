package dev.crosslist.web;

import dev.crosslist.files.BadInputException;
import dev.crosslist.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * The latest valid run in a folder, reloaded when its file changes. A request keeps the run that it
 * began with.
 */
final class LiveRun implements AutoCloseable {
  /** Requests in progress may have held the heap, but each measurement pauses the server. */
  private static final Duration REMEASURE_AFTER = Duration.ofMinutes(10);

  private static final String UNREADABLE =
      "the folder's run cannot be read; the server's log says why";
  private static final String OUT_OF_HEAP =
      "the heap ran out while the new run was loaded. Restart the server with a larger CROSSLIST_MEMORY, or Java's -Xmx";

  private final Path folder;
  private final double alertThreshold;
  private final Heap.Gauge heap;
  private final Consumer<String> log;
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("reload").daemon(true).build());
  private volatile LoadedRun current;
  private volatile @Nullable Failure failure;
  private long currentSize;
  private Instant retryAt = Instant.MAX;
  private Optional<Version> lastAttempt;

  /** Why the run in service is not the one in the folder. */
  record Failure(String warning, String withoutPaths) {}

  private record Version(FileTime modified, long size, @Nullable Object fileKey) {}

  LiveRun(Path folder, double alertThreshold, Heap.Gauge heap, Consumer<String> log)
      throws IOException {
    this.folder = folder;
    this.alertThreshold = alertThreshold;
    this.heap = heap;
    this.log = log;
    this.lastAttempt = version(folder);
    this.currentSize = size(lastAttempt);
    this.current = LoadedRun.from(folder, alertThreshold);
  }

  void watch(Duration interval) {
    watcher.execute(current::documents);
    long millis = interval.toMillis();
    if (millis > 0) {
      var unused =
          watcher.scheduleWithFixedDelay(
              () -> refresh(Instant.now()), millis, millis, TimeUnit.MILLISECONDS);
    }
  }

  LoadedRun current() {
    return current;
  }

  /** Null while the run in service is the one in the folder. */
  @Nullable Failure failure() {
    return failure;
  }

  @Override
  public void close() {
    watcher.shutdownNow();
  }

  /** Takes up the folder's run if it is new. Only one thread may call it. */
  void refresh(Instant now) {
    Optional<Version> latest = version(folder);
    if (latest.equals(lastAttempt) && now.isBefore(retryAt)) {
      return;
    }
    lastAttempt = latest;
    retryAt = Instant.MAX;
    try {
      // They may hold over a fifth of the heap, and are of no use to the next run.
      current.screener().clearCaches();
      Optional<String> shortage = Heap.shortage(heap, currentSize, size(latest));
      if (shortage.isPresent()) {
        retryAt = now.plus(REMEASURE_AFTER);
        keepCurrent(shortage.get(), shortage.get());
        return;
      }
      LoadedRun next = LoadedRun.from(folder, alertThreshold);
      next.documents();
      current = next;
      currentSize = size(latest);
      failure = null;
      log.accept("Now serving the run of " + next.edition().startedAt());
    } catch (IOException e) {
      // The storage may recover, so the same file is tried again.
      retryAt = now;
      keepCurrent(e.toString(), UNREADABLE);
    } catch (OutOfMemoryError e) {
      keepCurrent(OUT_OF_HEAP, OUT_OF_HEAP);
    } catch (RuntimeException e) {
      keepCurrent(
          e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString(),
          UNREADABLE);
    }
  }

  private void keepCurrent(String cause, String withoutPaths) {
    String serving = "still serving the run of " + current.edition().startedAt() + ": ";
    Failure latest = new Failure(serving + cause, serving + withoutPaths);
    if (!latest.equals(failure)) {
      failure = latest;
      log.accept("Warning: " + latest.warning());
    }
  }

  private static long size(Optional<Version> file) {
    return file.map(Version::size).orElse(0L);
  }

  private static Optional<Version> version(Path folder) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(folder.resolve(Snapshot.FILE), BasicFileAttributes.class);
      return Optional.of(new Version(file.lastModifiedTime(), file.size(), file.fileKey()));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }
}
