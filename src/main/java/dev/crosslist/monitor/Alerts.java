package dev.crosslist.monitor;

import static org.apache.spark.sql.functions.array_contains;
import static org.apache.spark.sql.functions.array_position;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.lit;

import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.ScreenedRow;
import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.files.Text;
import dev.crosslist.monitor.AlertTracker.Event;
import dev.crosslist.monitor.AlertTracker.Result;
import java.io.IOException;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * The alerts after a run. Earlier alerts, decisions and today's hits are grouped by customer, and
 * an {@link AlertTracker} takes each group.
 *
 * @param rows of {@link AlertRow}, as one partition in the order for an analyst
 * @param events the rows that this run adds to {@code alert_history}
 */
record Alerts(Dataset<Row> rows, Dataset<Row> events, AlertCounts counts, Closures closures) {
  /** One thing that is known of a customer. With none of its parts set, that the customer left. */
  private record Item(
      String customerKey,
      @Nullable String state,
      @Serialized @Nullable ScreenedRow row,
      @Serialized @Nullable Customer customer,
      @Serialized Decision.@Nullable Given decision) {
    boolean hasLeft() {
      return state == null && row == null && customer == null && decision == null;
    }
  }

  private record DecisionRow(
      String alertId, @Serialized Decision.Given decision, String givenKey) {}

  /** All that the run writes or reports of one customer. */
  private record Tracked(
      List<AlertRow> alerts,
      List<Event> events,
      @Serialized List<Closure> closures,
      @Serialized AlertTally tally) {}

  private record ClosuresColumn(@Serialized List<Closure> closures) {}

  private record TallyColumn(@Serialized AlertTally tally) {}

  interface ClosureTest extends Predicate<Closure>, Serializable {}

  /**
   * The alerts that this run closes.
   *
   * @param tracked the cached result of each customer who has alerts
   */
  record Closures(Dataset<Row> tracked, AlertTally tally) {
    long count(Closure.Kind kind) {
      return tally.closed(kind);
    }

    List<Closure> confirmed() {
      return tally.confirmed();
    }

    boolean anyMatch(ClosureTest test) {
      return !Frames.filter(
              tracked.select("closures"),
              ClosuresColumn.class,
              each -> each.closures.stream().anyMatch(test))
          .isEmpty();
    }
  }

  /** What a run needs in order to update the alerts. */
  record Update(String runId, Instant now, Broadcast<SharedScreener> lists)
      implements Serializable {
    /**
     * @param earlier the previous run's {@code alerts}
     * @param screened rows of {@link ScreenedRow}
     */
    Alerts apply(
        Dataset<Row> earlier,
        DecisionsFile decisions,
        Dataset<Row> screened,
        CustomerChanges changes,
        Cache cache,
        Progress progress) {
      Dataset<Row> items =
          Frames.map(
                  screened.where(
                      col("problem").isNotNull().or(array_contains(col("hits.is_match"), true))),
                  ScreenedRow.class,
                  Item.class,
                  row -> new Item(row.customerKey(), null, row, null, null))
              .unionByName(earlier.select("customer_key", "state"), true);
      if (changes.totals().notes() > 0) {
        items = items.unionByName(changes.notes(), true);
      }
      if (!decisions.decisions().isEmpty()) {
        items = items.unionByName(withCustomers(decisions.decisions(), earlier), true);
      }
      Dataset<Row> tracked =
          Frames.flatMapGroups(items, col("customer_key"), Item.class, Tracked.class, this::track)
              .persist(StorageLevel.DISK_ONLY());
      cache.adopt(tracked);
      return of(tracked, decisions.rejections(), cache, progress);
    }

    private List<Tracked> track(List<Item> items) throws IOException {
      List<Alert> earlier = new ArrayList<>();
      for (Item item : items) {
        if (item.state != null) {
          earlier.add(Alert.fromJson(item.state));
        }
      }
      AlertTracker tracker = new AlertTracker(items.get(0).customerKey, earlier, runId, now);
      // Confirmations come last, and so prevail.
      items.stream()
          .map(Item::decision)
          .filter(Objects::nonNull)
          .sorted(Comparator.comparing(given -> !given.decision().clears()))
          .forEachOrdered(tracker::decide);
      tracker.screened(
          items.stream().map(Item::row).filter(Objects::nonNull).toList(),
          items.stream().map(Item::customer).filter(Objects::nonNull).findAny().orElse(null),
          items.stream().anyMatch(Item::hasLeft),
          Entities.of(lists.value()));
      Result result = tracker.result();
      List<AlertRow> rows = new ArrayList<>();
      for (Alert alert : result.alerts()) {
        rows.add(AlertRow.of(alert));
      }
      return rows.isEmpty() && result.rejections().isEmpty()
          ? List.of()
          : List.of(new Tracked(rows, result.events(), result.closures(), AlertTally.of(result)));
    }
  }

  /** A decision on an unknown alert goes to the customer whom its file names, if any. */
  private static Dataset<Row> withCustomers(List<Decision.Given> given, Dataset<Row> alerts) {
    List<DecisionRow> rows =
        given.stream()
            .map(
                each ->
                    new DecisionRow(each.alertId(), each, Objects.toString(each.customerKey(), "")))
            .toList();
    return Frames.of(alerts.sparkSession(), rows, DecisionRow.class)
        .join(Frames.unbounded(alerts.select("alert_id", "customer_key")), "alert_id", "left")
        .select(
            coalesce(col("customer_key"), col("given_key")).as("customer_key"), col("decision"));
  }

  private static Alerts of(
      Dataset<Row> tracked, List<String> unreadable, Cache cache, Progress progress) {
    Dataset<Row> byTask =
        Frames.mapPartitions(
            tracked,
            TallyColumn.class,
            TallyColumn.class,
            all -> List.of(new TallyColumn(sum(Streams.of(all)))).iterator());
    AlertTally tally = sum(Frames.collect(byTask, TallyColumn.class).stream());
    AlertCounts counts = tally.counts(unreadable.size());
    Stream.concat(unreadable.stream(), tally.rejections().stream())
        .limit(AlertTally.MAX_REJECTIONS)
        .forEach(progress::warn);
    long more = counts.decisionsRejected() - AlertTally.MAX_REJECTIONS;
    if (more > 0) {
      progress.warn(Text.count(more) + " more decisions were rejected");
    }
    if (!tally.toReview().isEmpty()) {
      progress.warn(
          "%s of the alerts stay cleared, but also match by columns that were not screened when they were cleared. Review them (first: %s; cause in alerts.csv)"
              .formatted(Text.count(tally.toReview().size()), Collections.min(tally.toReview())));
    }
    String[] statuses =
        Stream.of(AlertStatus.values()).map(AlertStatus::label).toArray(String[]::new);
    Dataset<Row> rows =
        tracked
            .select(inline(col("alerts")))
            .coalesce(1)
            .sortWithinPartitions(
                array_position(lit(statuses), col("status")),
                col("score").desc(),
                col("customer_key"),
                col("alert_id"))
            .persist(StorageLevel.DISK_ONLY());
    cache.adopt(rows);
    Dataset<Row> events = tracked.select(inline(col("events"))).coalesce(1);
    return new Alerts(rows, events, counts, new Closures(tracked, tally));
  }

  private static AlertTally sum(Stream<TallyColumn> parts) {
    return AlertTally.sum(parts.map(TallyColumn::tally).iterator());
  }
}
