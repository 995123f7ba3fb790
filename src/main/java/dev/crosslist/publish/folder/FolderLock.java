package dev.crosslist.publish.folder;

import dev.crosslist.engine.Jobs;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import dev.crosslist.storage.Pause;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.slf4j.LoggerFactory;

/**
 * The right to change a folder. Few file systems create a file only if it is absent, in one step.
 * So each run puts down a claim of its own, and holds the folder if it then sees no other.
 *
 * <p>The holder keeps touching its claim. Another run watches for that, and so compares no clocks.
 */
public final class FolderLock implements Closeable {
  static final String PREFIX = "_crosslist-lock-";
  private static final int BEATS_PER_LEASE = 30;

  private final Folder folder;
  private final Duration lease;
  private final LockOwner self = LockOwner.self();
  private final String claim = PREFIX + self.newClaim();
  private boolean held;
  private final CountDownLatch released = new CountDownLatch(1);

  private FolderLock(Folder folder, Duration lease) throws IOException {
    this.folder = folder;
    this.lease = lease;
  }

  /** A claim that nobody has touched for the {@code lease} is taken to be a dead run's. */
  public static FolderLock acquire(Location location, Duration lease, Consumer<String> progress)
      throws IOException {
    FolderLock lock = new FolderLock(new Folder(location), lease);
    for (List<String> others = lock.tryClaim(); !others.isEmpty(); others = lock.tryClaim()) {
      for (String other : others) {
        lock.awaitExpiry(other, progress);
      }
      // Two runs that arrive together both step back. They must not return together.
      Pause.of(Duration.ofMillis(ThreadLocalRandom.current().nextLong(lock.beatMillis() / 10 + 1)));
    }
    lock.startHeartbeats();
    return lock;
  }

  /** Fails if this process stood still for so long that another run took the folder. */
  public synchronized void confirm() throws IOException {
    if (!folder.has(claim)) {
      throw new BusyException(folder.name() + ": another run has taken the folder over");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    held = false;
    released.countDown();
    folder.delete(claim);
  }

  private List<String> tryClaim() throws IOException {
    try {
      folder.touch(claim);
      List<String> others =
          folder.names().stream().filter(n -> n.startsWith(PREFIX) && !n.equals(claim)).toList();
      held = others.isEmpty();
      return others;
    } finally {
      if (!held) {
        folder.delete(claim);
      }
    }
  }

  private void awaitExpiry(String other, Consumer<String> progress) throws IOException {
    boolean dead =
        LockOwner.parse(other.substring(PREFIX.length())).filter(self::hasOutlived).isPresent();
    Optional<Long> touched = touched(other);
    if (!dead && touched.isPresent()) {
      progress.accept("  The folder is locked. Watching whether that run is alive ...");
      for (long end = System.nanoTime() + lease.toNanos(); end - System.nanoTime() > 0; ) {
        Pause.of(Duration.ofMillis(beatMillis() / 2));
        Optional<Long> latest = touched(other);
        if (latest.isEmpty()) {
          return;
        }
        if (!latest.equals(touched)) {
          throw new BusyException(
              folder.name() + ": another run is using this folder. Try again when it has finished");
        }
      }
    }
    if (touched.isPresent()) {
      folder.delete(other);
    }
  }

  private Optional<Long> touched(String name) throws IOException {
    return folder.status(name).map(FileStatus::getModificationTime);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A heartbeat handles its own failure.
  private void startHeartbeats() {
    Jobs.start(
        () -> {
          try {
            while (!released.await(beatMillis(), TimeUnit.MILLISECONDS)) {
              beat();
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
  }

  private synchronized void beat() {
    try {
      if (held && folder.has(claim)) {
        folder.touch(claim);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(FolderLock.class).warn("Could not renew the lock; will try again", e);
    }
  }

  private long beatMillis() {
    return lease.toMillis() / BEATS_PER_LEASE;
  }
}
