package dev.crosslist.engine;

import dev.crosslist.files.Text;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;

/**
 * Reports a long stage at intervals: the rows done, their rate and the time left. Tasks add to the
 * {@link #counter}, and the executors' heartbeats carry the counts of those that are still running.
 */
public final class RowProgress implements AutoCloseable {
  public static final long UNKNOWN = -1;

  private static final Duration INTERVAL = Duration.ofSeconds(15);

  private final SparkContext context;
  private final long total;
  private final Progress progress;
  private final LongAccumulator counter;
  private final SparkListener listener = new Listener();

  private RowProgress(SparkContext context, long total, Progress progress) {
    this.context = context;
    this.total = total;
    this.progress = progress;
    this.counter = context.longAccumulator("rows done");
  }

  /** {@code total} is the stage's rows, or {@link #UNKNOWN}. */
  public static RowProgress start(SparkSession spark, long total, Progress progress) {
    RowProgress rows = new RowProgress(spark.sparkContext(), total, progress);
    rows.context.addSparkListener(rows.listener);
    return rows;
  }

  public LongAccumulator counter() {
    return counter;
  }

  @Override
  public void close() {
    context.removeSparkListener(listener);
  }

  static String line(long done, long total, Duration taken) {
    long rate = Math.max(1, done * 1000 / Math.max(1, taken.toMillis()));
    if (total == UNKNOWN) {
      return "  %s rows, %s a second".formatted(Text.count(done), Text.count(rate));
    }
    long seconds = (total - done) / rate;
    return "  %s of %s rows, %s a second, about %s left"
        .formatted(
            Text.count(done),
            Text.count(total),
            Text.count(rate),
            seconds < 120 ? seconds + " s" : (seconds + 30) / 60 + " min");
  }

  /** Spark calls it from one thread. */
  private final class Listener extends SparkListener {
    private final long start = System.nanoTime();
    private final Map<Long, Long> byRunningTask = new HashMap<>();
    private Duration reported = Duration.ZERO;

    @Override
    public void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate heartbeat) {
      for (var tasks = heartbeat.accumUpdates().iterator(); tasks.hasNext(); ) {
        var task = tasks.next();
        for (var updates = task._4().iterator(); updates.hasNext(); ) {
          AccumulableInfo info = updates.next();
          if (info.id() == counter.id() && info.update().isDefined()) {
            byRunningTask.put((Long) task._1(), (Long) info.update().get());
          }
        }
      }
      report();
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd task) {
      byRunningTask.remove(task.taskInfo().taskId());
    }

    private void report() {
      Duration taken = Duration.ofNanos(System.nanoTime() - start);
      long done = counter.sum() + byRunningTask.values().stream().mapToLong(Long::longValue).sum();
      if (taken.minus(reported).compareTo(INTERVAL) >= 0
          && done > 0
          && (total == UNKNOWN || done < total)) {
        reported = taken;
        progress.say(line(done, total, taken));
      }
    }
  }
}
