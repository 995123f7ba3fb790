package dev.crosslist.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a run did to the alerts of some customers, at a size that the driver can hold.
 *
 * @param closed how many alerts it closed, by the label of each {@link Closure.Kind}
 * @param confirmed the closed alerts that were confirmed: no more than analysts have decided
 * @param rejections the first few, in alphabetical order
 * @param toReview as in {@link AlertTracker.Result}: no more than analysts have cleared
 */
record AlertTally(
    Map<String, Long> byStatus,
    Map<String, Long> closed,
    List<Closure> confirmed,
    long raised,
    long recorded,
    long rejected,
    List<String> rejections,
    List<String> toReview) {
  static final int MAX_REJECTIONS = 20;

  static AlertTally of(AlertTracker.Result customer) {
    Map<String, Long> byStatus = new TreeMap<>();
    Map<String, Long> closed = new TreeMap<>();
    customer.alerts().forEach(alert -> byStatus.merge(alert.status().label(), 1L, Long::sum));
    customer.closures().forEach(closure -> closed.merge(closure.kind().label(), 1L, Long::sum));
    return new AlertTally(
        byStatus,
        closed,
        customer.closures().stream().filter(Closure::confirmed).toList(),
        customer.raised(),
        customer.recorded(),
        customer.rejections().size(),
        customer.rejections(),
        customer.toReview());
  }

  static AlertTally sum(Iterator<AlertTally> parts) {
    Map<String, Long> byStatus = new LinkedHashMap<>();
    Stream.of(AlertStatus.values()).forEach(status -> byStatus.put(status.label(), 0L));
    Map<String, Long> closed = new TreeMap<>();
    List<Closure> confirmed = new ArrayList<>();
    List<String> rejections = new ArrayList<>();
    List<String> toReview = new ArrayList<>();
    long raised = 0;
    long recorded = 0;
    long rejected = 0;
    while (parts.hasNext()) {
      AlertTally part = parts.next();
      part.byStatus.forEach((status, count) -> byStatus.merge(status, count, Long::sum));
      part.closed.forEach((kind, count) -> closed.merge(kind, count, Long::sum));
      confirmed.addAll(part.confirmed);
      rejections.addAll(part.rejections);
      toReview.addAll(part.toReview);
      raised += part.raised;
      recorded += part.recorded;
      rejected += part.rejected;
    }
    confirmed.sort(Comparator.comparing(Closure::customerKey).thenComparing(Closure::alertId));
    return new AlertTally(
        byStatus,
        closed,
        confirmed,
        raised,
        recorded,
        rejected,
        rejections.stream().sorted().limit(MAX_REJECTIONS).toList(),
        toReview);
  }

  long closed(Closure.Kind kind) {
    return closed.getOrDefault(kind.label(), 0L);
  }

  /** {@code unreadable} decisions were rejected before they reached an alert. */
  AlertCounts counts(long unreadable) {
    return new AlertCounts(
        byStatus,
        raised,
        closed(Closure.Kind.CUSTOMER_LEFT),
        confirmed.size(),
        recorded,
        rejected + unreadable);
  }
}
