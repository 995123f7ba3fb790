package dev.crosslist.publish.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.Folders;
import dev.crosslist.TestSpark;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  private static final Duration LONG_LEASE = Duration.ofSeconds(10);

  @TempDir Path folder;
  private final List<String> said = Collections.synchronizedList(new ArrayList<>());

  @Test
  void aSecondRunIsTurnedAwayWhileTheFirstLives() throws IOException {
    try (FolderLock first = acquire(LONG_LEASE)) {
      assertThatThrownBy(() -> acquire(LONG_LEASE))
          .isInstanceOf(BusyException.class)
          .hasMessageContaining("another run");
      first.confirm();
    }
    acquire(LONG_LEASE).close();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theLockOfAProcessThatHasEndedIsClearedWithoutWaiting() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    lockAs(new LockOwner(LockOwner.self().machine(), ended.pid()));

    acquire(LONG_LEASE).close();

    assertThat(said).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLockFromAnotherMachineIsClearedWhenItsLeaseRunsOut() throws IOException {
    lockAs(new LockOwner("abcdef", 1));

    acquire(Duration.ofMillis(300)).close();

    assertThat(said).singleElement().asString().contains("locked");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRunThatLostItsLockLearnsOfIt() throws IOException {
    try (FolderLock lock = acquire(Duration.ofHours(1))) {
      for (String file : Folders.checksums(folder).keySet()) {
        Files.delete(folder.resolve(file));
      }
      assertThatThrownBy(lock::confirm).isInstanceOf(BusyException.class);
    }
  }

  @Test
  void runsThatArriveTogetherNeverHoldTheFolderTogether() throws Exception {
    AtomicInteger holders = new AtomicInteger();
    Callable<Integer> contend =
        () -> {
          try (FolderLock lock = acquire(LONG_LEASE)) {
            int together = holders.incrementAndGet();
            Thread.sleep(50);
            lock.confirm();
            holders.decrementAndGet();
            return together;
          } catch (BusyException turnedAway) {
            return 0;
          }
        };
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Integer> together = new ArrayList<>();
    for (Future<Integer> run : threads.invokeAll(Collections.nCopies(4, contend))) {
      together.add(run.get());
    }
    threads.shutdown();

    assertThat(together).contains(1).allMatch(count -> count <= 1);
  }

  private void lockAs(LockOwner holder) throws IOException {
    Files.createFile(folder.resolve(FolderLock.PREFIX + holder.newLockName()));
  }

  private FolderLock acquire(Duration lease) throws IOException {
    return FolderLock.acquire(
        Location.of(TestSpark.session(), folder.toString()), lease, said::add);
  }
}
