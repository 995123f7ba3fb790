package dev.crosslist.web;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Optional;

/**
 * A measurement of the heap, in bytes, from which the needs of a reload are estimated. A reload
 * that is tried without room fails only after minutes of garbage collection.
 *
 * @param max the JVM's {@code -Xmx}
 * @param tenured how much of that can hold long-lived objects: two thirds, with some collectors
 */
record Heap(long max, long tenured, long used) {
  private static final long MB = 1 << 20;

  /** For the garbage of loading, and the requests meanwhile. */
  private static final double HEADROOM = 1.15;

  /**
   * A smaller run takes less heap than the name model and the server do, so scaling by its size
   * would refuse runs that fit.
   */
  private static final long MIN_MEASURABLE_FILE = 4 * MB;

  private static final long ROUND_TO = 128 * MB;

  /** Measures a heap. */
  interface Gauge {
    /** With {@code collect}, it first pauses the JVM to collect all garbage. */
    Heap read(boolean collect);
  }

  static Heap ofThisJvm(boolean collect) {
    if (collect) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    Runtime runtime = Runtime.getRuntime();
    HotSpotDiagnosticMXBean options =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    long largestPool =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getUsage().getMax())
            .filter(bytes -> bytes > 0)
            .max()
            .orElse(runtime.maxMemory());
    return new Heap(
        Long.parseLong(options.getVMOption("MaxHeapSize").getValue()),
        largestPool,
        runtime.totalMemory() - runtime.freeMemory());
  }

  /** Why a run of one file size cannot be loaded beside the run in service, if it cannot. */
  static Optional<String> shortage(Gauge gauge, long currentFile, long nextFile) {
    // Garbage only raises the estimate, so a heap with room to spare is not paused.
    return gauge
        .read(false)
        .shortage(currentFile, nextFile)
        .flatMap(unused -> gauge.read(true).shortage(currentFile, nextFile));
  }

  /** A run's heap is taken to be proportional to the size of its file. */
  private Optional<String> shortage(long currentFile, long nextFile) {
    double next = (double) used * nextFile / Math.max(currentFile, MIN_MEASURABLE_FILE);
    double needed = (used + next) * HEADROOM * max / tenured;
    if (needed <= max) {
      return Optional.empty();
    }
    long megabytes = (long) Math.ceil(needed / ROUND_TO) * ROUND_TO / MB;
    return Optional.of(
        ("loading the new run beside it needs a heap of about %d MB, and the server has %d MB."
                + " Restart it with CROSSLIST_MEMORY=%dm, or Java's -Xmx%dm")
            .formatted(megabytes, max / MB, megabytes, megabytes));
  }
}
