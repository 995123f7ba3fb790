package dev.crosslist.monitor;

import static org.apache.spark.sql.functions.array_position;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.ScreenedRow;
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
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The alerts after a run. Earlier alerts, decisions and today's hits are grouped by customer, and
 * an {@link AlertTracker} takes each group.
 *
 * @param rows of {@link AlertRow}, as one partition in the order for an analyst
 * @param events the rows that this run adds to {@code alert_history}
 */
record Alerts(Dataset<Row> rows, Dataset<Row> events, AlertCounts counts, Closures closures) {
  private static final int MAX_REJECTIONS_SHOWN = 20;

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

  private record Tracked(@Serialized Result result) {}

  private record Summary(
      @Serialized AlertCounts counts,
      List<String> rejections,
      List<Closure> confirmedClosures,
      List<String> toReview,
      @Serialized ClosureCounts closures) {}

  interface ClosureTest extends Predicate<Closure>, Serializable {}

  private record ClosureCounts(Map<Closure.Kind, Long> byKind) {}

  /**
   * The alerts that this run closes.
   *
   * @param tracked the cached result of each customer who has alerts
   * @param confirmed held in memory: there are no more than analysts have confirmed
   */
  record Closures(Dataset<Row> tracked, Map<Closure.Kind, Long> counts, List<Closure> confirmed) {
    long count(Closure.Kind kind) {
      return counts.getOrDefault(kind, 0L);
    }

    boolean anyMatch(ClosureTest test) {
      return !Frames.filter(
              tracked, Tracked.class, each -> each.result.closures().stream().anyMatch(test))
          .isEmpty();
    }
  }

  /** What a run needs in order to update the alerts. */
  record Update(String runId, Instant now, Broadcast<SharedEntities> lists)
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
                  screened,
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
          cache.persist(
              Frames.flatMapGroups(
                  items, col("customer_key"), Item.class, Tracked.class, this::track));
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
          lists.value().get());
      Result result = tracker.result();
      return result.alerts().isEmpty() && result.rejections().isEmpty()
          ? List.of()
          : List.of(new Tracked(result));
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
    long alreadyRejected = unreadable.size();
    Summary summary =
        Frames.collect(
                Frames.mapPartitions(
                    tracked.repartition(1),
                    Tracked.class,
                    Summary.class,
                    all -> List.of(summarise(all, alreadyRejected)).iterator()),
                Summary.class)
            .get(0);
    Stream.concat(unreadable.stream(), summary.rejections.stream().sorted())
        .limit(MAX_REJECTIONS_SHOWN)
        .forEach(progress::warn);
    long more = summary.counts.decisionsRejected() - MAX_REJECTIONS_SHOWN;
    if (more > 0) {
      progress.warn(Text.count(more) + " more decisions were rejected");
    }
    if (!summary.toReview.isEmpty()) {
      progress.warn(
          "%s of the alerts stay cleared, but also match by columns that were not screened when they were cleared. Review them (first: %s; cause in alerts.csv)"
              .formatted(Text.count(summary.toReview.size()), Collections.min(summary.toReview)));
    }
    String[] statuses =
        Stream.of(AlertStatus.values()).map(AlertStatus::label).toArray(String[]::new);
    Dataset<Row> rows =
        Frames.flatMap(tracked, Tracked.class, AlertRow.class, Alerts::rowsOf)
            .repartition(1)
            .sortWithinPartitions(
                array_position(lit(statuses), col("status")),
                col("score").desc(),
                col("customer_key"),
                col("alert_id"));
    Dataset<Row> events =
        Frames.flatMap(tracked, Tracked.class, Event.class, each -> each.result.events())
            .coalesce(1);
    Closures closures = new Closures(tracked, summary.closures.byKind, summary.confirmedClosures);
    return new Alerts(cache.persist(rows), events, summary.counts, closures);
  }

  private static List<AlertRow> rowsOf(Tracked customer) throws IOException {
    List<AlertRow> rows = new ArrayList<>();
    for (Alert alert : customer.result.alerts()) {
      rows.add(AlertRow.of(alert));
    }
    return rows;
  }

  private static Summary summarise(Iterator<Tracked> customers, long alreadyRejected) {
    Map<String, Long> byStatus = new LinkedHashMap<>();
    Stream.of(AlertStatus.values()).forEach(status -> byStatus.put(status.label(), 0L));
    List<String> rejections = new ArrayList<>();
    List<Closure> confirmed = new ArrayList<>();
    Map<Closure.Kind, Long> closed = new HashMap<>();
    List<String> toReview = new ArrayList<>();
    long raised = 0;
    long recorded = 0;
    long rejected = alreadyRejected;
    while (customers.hasNext()) {
      Result result = customers.next().result;
      result.alerts().forEach(alert -> byStatus.merge(alert.status().label(), 1L, Long::sum));
      raised += result.raised();
      toReview.addAll(result.toReview());
      result.closures().forEach(closure -> closed.merge(closure.kind(), 1L, Long::sum));
      result.closures().stream().filter(Closure::confirmed).forEach(confirmed::add);
      recorded += result.recorded();
      rejected += result.rejections().size();
      result.rejections().stream()
          .limit(MAX_REJECTIONS_SHOWN - rejections.size())
          .forEach(rejections::add);
    }
    confirmed.sort(Comparator.comparing(Closure::customerKey).thenComparing(Closure::alertId));
    long left = closed.getOrDefault(Closure.Kind.CUSTOMER_LEFT, 0L);
    return new Summary(
        new AlertCounts(byStatus, raised, left, confirmed.size(), recorded, rejected),
        rejections,
        confirmed,
        toReview,
        new ClosureCounts(closed));
  }
}
