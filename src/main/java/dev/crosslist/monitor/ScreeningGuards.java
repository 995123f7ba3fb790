package dev.crosslist.monitor;

import dev.crosslist.bulk.LastRow;
import dev.crosslist.files.Text;
import dev.crosslist.snapshot.Edition;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds back a run whose input or lists look broken. A customer who is missing from a bad export
 * looks like one who has left, and a party who is missing from an old list like one who was
 * delisted, so such a run would close alerts that are still true.
 */
final class ScreeningGuards {
  private final GuardLimits limits;
  private final Observed run;
  private final Consumer<String> warnings;
  private final List<String> violations = new ArrayList<>();

  /**
   * What a run has found, before it writes anything.
   *
   * @param rowsByTable the rows of each file or sheet
   * @param lastRows those that may have been cut
   * @param listsChosen whether {@code --source} names the lists
   */
  record Observed(
      Map<String, Long> rowsByTable,
      List<LastRow> lastRows,
      Edition edition,
      boolean listsChosen,
      Differences differences) {}

  /** How the run differs from the previous one. Questions are asked only on a suspicion. */
  interface Differences {
    long customersLeft();

    /** How many alerts this run closes in this way. */
    long closed(Closure.Kind kind);

    List<Closure> confirmedClosures();

    /** A customer who seems to have left, but is in the input under another key. */
    @Nullable ChangedKey changedKey();

    /** Whether the previous input had a row with this key that this one lacks. */
    boolean rowChanged(String key);

    /** Whether an alert closes that seems to be on the customer of this row. */
    boolean closesAlertOf(LastRow row);
  }

  record ChangedKey(String before, String now) {}

  private ScreeningGuards(GuardLimits limits, Observed run, Consumer<String> warnings) {
    this.limits = limits;
    this.run = run;
    this.warnings = warnings;
  }

  /**
   * Applies every guard, and then warns of each confirmed alert that closes.
   *
   * @param previous null where the folder holds no alerts yet
   * @throws ScreeningHeldBackException with all violations. Under --force each is a warning
   */
  static void apply(
      GuardLimits limits, @Nullable PreviousRun previous, Observed run, Consumer<String> warnings) {
    ScreeningGuards guards = new ScreeningGuards(limits, run, warnings);
    run.lastRows.forEach(row -> guards.checkEnd(row, previous != null));
    if (previous != null) {
      guards.checkSize(previous);
      guards.checkKeys();
      guards.checkLists(previous.edition());
    }
    List<Closure> confirmed = run.differences.confirmedClosures();
    if (!limits.force() && !guards.violations.isEmpty()) {
      throw new ScreeningHeldBackException(guards.violations, confirmed);
    }
    guards.violations.forEach(violation -> warnings.accept("Overridden by --force: " + violation));
    confirmed.forEach(alert -> warnings.accept("closed the confirmed alert " + alert.describe()));
  }

  /** A cut inside the last cell leaves a row of the right shape, which only last run's betrays. */
  private void checkEnd(LastRow row, boolean comparable) {
    Differences since = run.differences;
    if (row.broken()) {
      violations.add(
          row.place()
              + ": the file ends inside this row, so it seems to be cut short."
              + " If it is whole, end it with a line break.");
    } else if (comparable) {
      boolean changed = row.key() != null && since.rowChanged(row.key());
      if ((changed && since.closed(Closure.Kind.CUSTOMER_LEFT) > 0) || since.closesAlertOf(row)) {
        violations.add(
            row.place()
                + ": the file seems to be cut short in this row. The row lacks cells or a line"
                + " break, it differs from the previous run's, and alerts would close.");
      } else if (changed) {
        warnings.accept(
            row.place()
                + ": the last row has changed, and lacks cells or a line break."
                + " If the file was cut short, run again with the whole file");
      }
    }
  }

  private void checkSize(PreviousRun previous) {
    long before = previous.rows();
    long rows = run.rowsByTable.values().stream().mapToLong(Long::longValue).sum();
    long left = run.differences.customersLeft();
    if (rows == 0 && before > 0) {
      violations.add("The input has no rows. The previous one had " + Text.count(before) + ".");
      return;
    } else if (limits.forbids(before - rows, before)) {
      violations.add(
          String.format(
              Locale.ROOT,
              "The input has shrunk by %.1f%%, from %,d rows to %,d.",
              100.0 * (before - rows) / before,
              before,
              rows));
    } else if (limits.forbids(left, before)) {
      violations.add(
          "%s of the customers are no longer in the input, which had %s rows and has %s. Their keys may have changed."
              .formatted(Text.count(left), Text.count(before), Text.count(rows)));
    } else if (limits.exceedsShare(before - rows, before)) {
      warnings.accept(
          "the input has fewer rows than the previous one (%s against %s). If it was cut short, run again with the whole file"
              .formatted(Text.count(rows), Text.count(before)));
    }
    run.rowsByTable.forEach(
        (table, now) -> {
          long had = previous.tables().getOrDefault(table, 0L);
          // Where nobody left, its rows have only moved to another file.
          if (now == 0 && had > 0 && left > 0) {
            violations.add("%s has no rows. It had %s.".formatted(table, Text.count(had)));
          }
        });
  }

  private void checkKeys() {
    ChangedKey key = run.differences.changedKey();
    if (key != null) {
      violations.add(
          "Keys have changed, as from \"%s\" to \"%s\", so their alerts would close and be raised anew, undecided. Export the keys as text, as they were."
              .formatted(key.before, key.now));
    }
  }

  private void checkLists(Edition previous) {
    Edition edition = run.edition;
    boolean older = false;
    boolean newer = false;
    for (Edition.Source before : previous.lists()) {
      String code = before.source();
      if (!edition.codes().contains(code)) {
        if (!run.listsChosen) {
          violations.add(
              "The %s list is missing, but the previous run screened against it.".formatted(code));
        }
        continue;
      }
      LocalDate was = before.publicationDate();
      LocalDate is = edition.list(code).publicationDate();
      if (was != null && is != null) {
        newer |= is.isAfter(was);
        if (is.isBefore(was)) {
          older = true;
          violations.add(
              "The %s list is dated %s, older than the previous run's of %s."
                  .formatted(code, is, was));
        }
      }
    }
    // Some lists have no date, and OFAC's may change twice in a day.
    if (!older
        && !newer
        && edition.startedAt().isBefore(previous.startedAt())
        && run.differences.closed(Closure.Kind.DELISTED) > 0) {
      violations.add(
          "The lists were published at %s, so they are older than the previous run's of %s, and they lack parties that have alerts."
              .formatted(edition.startedAt(), previous.startedAt()));
    }
  }
}
