package dev.crosslist.monitor;

import dev.crosslist.party.Labelled;
import java.util.List;

/**
 * An alert that this run closes.
 *
 * @param cause the alert's own, in an analyst's words
 */
record Closure(
    String alertId,
    String customerKey,
    String customerName,
    List<String> partyIds,
    Kind kind,
    String cause,
    boolean confirmed) {

  enum Kind implements Labelled {
    CUSTOMER_LEFT,
    NO_LONGER_MATCHES,
    DELISTED,
    LIST_NOT_SCREENED,
    MERGED,
    /** It was closed already when the analyst's confirmation arrived. */
    CONFIRMED_LATE
  }

  static Closure of(Alert closed, Kind kind, boolean confirmed) {
    return new Closure(
        closed.alertId(),
        closed.customerKey(),
        closed.match().involvement().customerName(),
        closed.facts().partyIds(),
        kind,
        closed.cause(),
        confirmed);
  }

  /** As in "A-0f3c (customer 1001, Ilya Dornov, on US-1): the party was delisted". */
  String describe() {
    return "%s (customer %s, %s, on %s): %s"
        .formatted(alertId, customerKey, customerName, String.join(", ", partyIds), cause);
  }
}
