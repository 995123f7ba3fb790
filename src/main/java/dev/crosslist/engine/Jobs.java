package dev.crosslist.engine;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;

/** Runs Spark jobs side by side, so that one is planned while another fills the cores. */
public final class Jobs {

  private Jobs() {}

  public static void runAll(List<IORunnable> jobs) {
    results(
        jobs.stream()
            .<IOSupplier<IORunnable>>map(
                job ->
                    () -> {
                      job.run();
                      return job;
                    })
            .toList());
  }

  /**
   * In the jobs' order. Throws the earliest job's failure, but only once no job is running any
   * more.
   */
  public static <T> List<T> results(List<IOSupplier<T>> jobs) {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      List<CompletableFuture<T>> started =
          jobs.stream()
              .map(job -> CompletableFuture.supplyAsync(() -> Uncheck.get(job), threads))
              .toList();
      CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new))
          .exceptionally(thrownBelow -> null)
          .join();
      return started.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdown();
    }
  }
}
