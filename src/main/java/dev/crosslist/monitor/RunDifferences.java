package dev.crosslist.monitor;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import dev.crosslist.bulk.LastRow;
import dev.crosslist.bulk.RowDigest;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.monitor.ScreeningGuards.ChangedKey;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** Answers the guards from what changed in this run. No query reads the unchanged rows. */
record RunDifferences(CustomerChanges changes, String runId, Instant now, Alerts alerts)
    implements ScreeningGuards.Differences {

  @Override
  public long customersLeft() {
    return changes.totals().left();
  }

  @Override
  public long closed(Closure.Kind kind) {
    return alerts.closures().count(kind);
  }

  @Override
  public List<Closure> confirmedClosures() {
    return alerts.closures().confirmed();
  }

  /**
   * Either the two keys are one number, or the customer has a confirmed alert and its very fields
   * have arrived under another key. Equal fields alone prove little, as customers have namesakes.
   */
  @Override
  public @Nullable ChangedKey changedKey() {
    if (customersLeft() == 0 || changes.totals().added() == 0) {
      return null;
    }
    UDF1<String, @Nullable String> number = SpreadsheetDamage::number;
    Column asNumber = udf(number, DataTypes.StringType).apply(col("customer_key"));
    Dataset<Row> added = logged(CustomerChanges.Kind.ADDED);
    Dataset<Row> pairs = pairs(changes.left().where(isKeyed()), added.where(isKeyed()), asNumber);
    Object[] confirmed =
        confirmedClosures().stream()
            .filter(alert -> alert.kind() == Closure.Kind.CUSTOMER_LEFT)
            .map(Closure::customerKey)
            .toArray();
    if (confirmed.length > 0) {
      Dataset<Row> removed =
          logged(CustomerChanges.Kind.REMOVED)
              .where(col("screened").and(col("customer_key").isin(confirmed)));
      pairs = pairs.union(pairs(removed, added, col("digest")));
    }
    return Frames.collect(pairs.orderBy("before", "now").limit(1), ChangedKey.class).stream()
        .findFirst()
        .orElse(null);
  }

  @Override
  public boolean rowChanged(String key) {
    return !logged(CustomerChanges.Kind.REMOVED).where(col("customer_key").equalTo(key)).isEmpty();
  }

  /**
   * A cut changes the row, and its key too if that comes last or is a digest of the fields. The
   * customer then seems to have left, and is known by what remains of its name.
   */
  @Override
  public boolean closesAlertOf(LastRow row) {
    if (closed(Closure.Kind.CUSTOMER_LEFT) + closed(Closure.Kind.NO_LONGER_MATCHES) == 0) {
      return false;
    }
    String key = row.key();
    boolean changed = key != null && rowChanged(key);
    return changes.totals().added() > 0
        && alerts
            .closures()
            .anyMatch(
                alert ->
                    switch (alert.kind()) {
                      case NO_LONGER_MATCHES -> changed && alert.customerKey().equals(key);
                      case CUSTOMER_LEFT -> isRemnantOf(alert, row);
                      default -> false;
                    });
  }

  private static boolean isRemnantOf(Closure alert, LastRow row) {
    String name = " " + alert.customerName().toUpperCase(Locale.ROOT);
    return (row.key() == null || alert.customerKey().startsWith(row.key()))
        && !row.names().isEmpty()
        && row.names().stream()
            .allMatch(part -> name.contains(" " + part.toUpperCase(Locale.ROOT)));
  }

  private Dataset<Row> logged(CustomerChanges.Kind change) {
    return changes.log(runId, now).where(col("change").equalTo(change.label()));
  }

  private static Column isKeyed() {
    return col("customer_key").startsWith(RowDigest.UNKEYED).equalTo(false);
  }

  /** Rows of {@link ChangedKey}: an old and a new key with the same value of {@code shared}. */
  private static Dataset<Row> pairs(Dataset<Row> before, Dataset<Row> now, Column shared) {
    return before
        .select(col("customer_key").as("before"), shared.as("shared"))
        .join(
            Frames.unbounded(now.select(col("customer_key").as("now"), shared.as("shared"))),
            "shared")
        .select("before", "now");
  }
}
