package dev.crosslist.engine;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.apache.spark.util.ThreadUtils;

/**
 * Runs Spark jobs concurrently, so that one is planned while another fills the cores.
 *
 * <p>Every thread that touches Spark or storage comes from here. Unity Catalog supports only the
 * pools of Spark's {@link ThreadUtils}, and of those neither the fork-join nor the scheduled ones.
 */
public final class Jobs {

  private Jobs() {}

  /** As {@link #results}, for jobs that return nothing. */
  public static void runAll(List<IORunnable> jobs) {
    joinAll(jobs.stream().map(Jobs::start).toList());
  }

  /**
   * Returns the results in the jobs' order. If any fail, waits until none is running, and then
   * throws the first one's failure inside a {@link java.util.concurrent.CompletionException}.
   */
  public static <T> List<T> results(List<IOSupplier<T>> jobs) {
    return joinAll(jobs.stream().map(Jobs::supply).toList());
  }

  /** Starts the job on a daemon thread, which inherits the caller's Spark session and job group. */
  public static CompletableFuture<Boolean> start(IORunnable job) {
    return supply(
        () -> {
          job.run();
          return true;
        });
  }

  private static <T> CompletableFuture<T> supply(IOSupplier<T> job) {
    ExecutorService pool = ThreadUtils.newDaemonFixedThreadPool(1, "crosslist");
    try {
      return CompletableFuture.supplyAsync(() -> Uncheck.get(job), pool);
    } finally {
      pool.shutdown();
    }
  }

  private static <T> List<T> joinAll(List<CompletableFuture<T>> started) {
    CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new))
        .exceptionally(thrownBelow -> null)
        .join();
    return started.stream().map(CompletableFuture::join).toList();
  }
}
