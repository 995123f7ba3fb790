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
 * An exclusive lease on a folder. Few file systems have an atomic create-if-absent. So each process
 * creates a lock file with a unique name, and holds the lock if it then lists no other.
 *
 * <p>The holder touches its file as a heartbeat. A waiting process watches for the modification
 * time to change, and so compares no clocks.
 */
public final class FolderLock implements Closeable {
  static final String PREFIX = "_crosslist-lock-";
  private static final int HEARTBEATS_PER_LEASE = 30;

  private final Folder folder;
  private final Duration lease;
  private final LockOwner self = LockOwner.self();
  private final String lockFile = PREFIX + self.newLockName();
  private boolean held;
  private final CountDownLatch released = new CountDownLatch(1);

  private FolderLock(Folder folder, Duration lease) throws IOException {
    this.folder = folder;
    this.lease = lease;
  }

  /**
   * Takes the lock, deleting lock files whose process has ended or whose {@code lease} has expired.
   *
   * @throws BusyException if another process holds it and sends a heartbeat
   */
  public static FolderLock acquire(Location location, Duration lease, Consumer<String> progress)
      throws IOException {
    FolderLock lock = new FolderLock(new Folder(location), lease);
    for (List<String> others = lock.tryLock(); !others.isEmpty(); others = lock.tryLock()) {
      for (String other : others) {
        lock.awaitExpiry(other, progress);
      }
      // Random backoff: two runs that arrive together both withdraw, and must not retry together.
      Pause.of(
          Duration.ofMillis(ThreadLocalRandom.current().nextLong(lock.heartbeatMillis() / 10 + 1)));
    }
    lock.startHeartbeats();
    return lock;
  }

  /** Throws {@link BusyException} if the lease has expired and another run has taken the lock. */
  public synchronized void confirm() throws IOException {
    if (!folder.has(lockFile)) {
      throw new BusyException(folder.name() + ": another run has taken the folder over");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    held = false;
    released.countDown();
    folder.delete(lockFile);
  }

  private List<String> tryLock() throws IOException {
    try {
      folder.touch(lockFile);
      List<String> others =
          folder.names().stream().filter(n -> n.startsWith(PREFIX) && !n.equals(lockFile)).toList();
      held = others.isEmpty();
      return others;
    } finally {
      if (!held) {
        folder.delete(lockFile);
      }
    }
  }

  private void awaitExpiry(String other, Consumer<String> progress) throws IOException {
    boolean dead =
        LockOwner.parse(other.substring(PREFIX.length()))
            .filter(self::knowsToHaveEnded)
            .isPresent();
    Optional<Long> touched = touched(other);
    if (!dead && touched.isPresent()) {
      progress.accept("  The folder is locked. Watching whether that run is alive ...");
      for (long end = System.nanoTime() + lease.toNanos(); end - System.nanoTime() > 0; ) {
        Pause.of(Duration.ofMillis(heartbeatMillis() / 2));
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
            while (!released.await(heartbeatMillis(), TimeUnit.MILLISECONDS)) {
              heartbeat();
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
  }

  private synchronized void heartbeat() {
    try {
      if (held && folder.has(lockFile)) {
        folder.touch(lockFile);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(FolderLock.class).warn("Could not renew the lock; will try again", e);
    }
  }

  private long heartbeatMillis() {
    return lease.toMillis() / HEARTBEATS_PER_LEASE;
  }
}
