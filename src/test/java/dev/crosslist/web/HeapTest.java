package dev.crosslist.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.screen.document.InventedList;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapTest {
  private static final long MB = 1 << 20;

  @ParameterizedTest
  @CsvSource({
    // -Xmx, its share for long-lived objects, used; the two files; the heap that is asked for
    "1024, 683, 446, 11, 11, 1664",
    "1664, 1109, 446, 11, 11,",
    "1024, 1024, 400, 11, 11,",
    "1024, 1024, 400, 11, 33, 1920",
    "1024, 683, 446, 11, 1,",
    "2048, 1365, 60, 0, 11,"
  })
  void scalesTheHeapInUseByTheSizesOfTheFiles(
      long max, long tenured, long used, long current, long next, Integer needed) {
    Heap.Gauge gauge = collect -> new Heap(max * MB, tenured * MB, used * MB);

    assertThat(Heap.shortage(gauge, current * MB, next * MB).orElse("fits"))
        .contains(needed == null ? "fits" : "needs a heap of about " + needed + " MB");
  }

  @Test
  void garbageDoesNotCount() {
    Heap.Gauge gauge = collect -> new Heap(1024 * MB, 1024 * MB, (collect ? 100 : 900) * MB);

    assertThat(Heap.shortage(gauge, 11 * MB, 11 * MB)).isEmpty();
  }

  @Test
  void measuresThisJvm() {
    Heap heap = Heap.ofThisJvm(false);

    assertThat(heap.used()).isBetween(MB, heap.max());
    assertThat(heap.tenured()).isBetween(heap.max() / 2, heap.max());
  }

  @Test
  void aRunThatCannotFitIsRefusedUntilThereIsRoom(@TempDir Path folder) throws Exception {
    AtomicLong used = new AtomicLong(1000 * MB);
    Heap.Gauge gauge = collect -> new Heap(1024 * MB, 1024 * MB, used.get());
    List<String> log = new ArrayList<>();
    Instant now = Instant.now();
    TestServer.publish(folder, List.of(InventedList.KARVAN));
    try (LiveRun run = new LiveRun(folder, NameMatcher.ALERT_THRESHOLD, gauge, log::add)) {
      LoadedRun old = run.current();
      TestServer.publish(folder, InventedList.PARTIES);

      run.refresh(now);
      used.set(100 * MB);
      run.refresh(now.plusSeconds(2));

      assertThat(run.current()).isSameAs(old);
      assertThat(log).singleElement().asString().contains("CROSSLIST_MEMORY=1152m");
      assertThat(HealthAnswer.of(run, false).warning())
          .contains("about 1152 MB, and the server has 1024 MB");
      assertThat(CatalogAnswer.of(run).indexStale()).isTrue();

      run.refresh(now.plus(Duration.ofMinutes(10)));

      assertThat(run.current()).isNotSameAs(old);
      assertThat(run.failure()).isNull();
    }
  }
}
