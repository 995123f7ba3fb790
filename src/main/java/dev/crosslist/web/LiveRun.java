package dev.crosslist.web;

import dev.crosslist.files.BadInputException;
import dev.crosslist.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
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
  private final Path folder;
  private final double alertThreshold;
  private final Consumer<String> log;
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("reload").daemon(true).build());
  private volatile LoadedRun current;
  private volatile @Nullable String warning;
  private Optional<Version> lastAttempt;

  private record Version(FileTime modified, long size, @Nullable Object fileKey) {}

  LiveRun(Path folder, double alertThreshold, Consumer<String> log) throws IOException {
    this.folder = folder;
    this.alertThreshold = alertThreshold;
    this.log = log;
    this.lastAttempt = version(folder);
    this.current = LoadedRun.from(folder, alertThreshold);
  }

  void watch(Duration interval) {
    watcher.execute(current::documents);
    long millis = interval.toMillis();
    if (millis > 0) {
      var unused =
          watcher.scheduleWithFixedDelay(this::refresh, millis, millis, TimeUnit.MILLISECONDS);
    }
  }

  LoadedRun current() {
    return current;
  }

  /** Why the run in service is not the one in the folder, or null where it is. */
  @Nullable String warning() {
    return warning;
  }

  @Override
  public void close() {
    watcher.shutdownNow();
  }

  private void refresh() {
    Optional<Version> latest = version(folder);
    if (latest.equals(lastAttempt)) {
      return;
    }
    try {
      LoadedRun next = LoadedRun.from(folder, alertThreshold);
      next.documents();
      current = next;
      warning = null;
      lastAttempt = latest;
      log.accept("Now serving the run of " + next.edition().startedAt());
    } catch (IOException e) {
      // The storage may recover, so the same file is tried again.
      keepCurrent(e.toString());
    } catch (RuntimeException | OutOfMemoryError e) {
      lastAttempt = latest;
      keepCurrent(e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString());
    }
  }

  private void keepCurrent(String cause) {
    String text = "still serving the run of " + current.edition().startedAt() + ": " + cause;
    if (!text.equals(warning)) {
      log.accept("Warning: " + text);
    }
    warning = text;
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
