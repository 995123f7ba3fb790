package dev.crosslist.bulk;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.party.DateSpan;
import dev.crosslist.tabular.Cells;
import dev.crosslist.tabular.Headers;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.mutable.MutableLong;

/**
 * How to read an input's birth dates.
 *
 * @param fillers the cells that fill too much of their columns to be real
 */
record BirthDates(DateOrder.First first, Set<String> fillers) implements Serializable {
  Optional<DateSpan> read(String text) {
    return Cells.birthDate(text, first);
  }

  /** What some columns of dates show, in bounded memory. */
  static final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Real birthdays spread over 20,000 days, but years, and so 1 January, over only 60. */
    private static final double FILLER_SHARE_OF_DAY = 0.02;

    private static final double FILLER_SHARE_OF_YEAR = 0.2;
    private static final int FILLER_MIN_ROWS = 5;
    private static final int MAX_COUNTED_DATES = 100_000;

    private final Map<String, MutableLong> counts = new HashMap<>();
    private final Set<DateOrder.First> hinted = new HashSet<>();
    private long dated;
    private long dayFirst;
    private long monthFirst;
    private boolean ambiguous;

    void addHeader(String header) {
      Headers.dateOrder(header).ifPresent(hinted::add);
    }

    void add(String text) {
      dated++;
      MutableLong count = counts.get(text);
      if (count != null) {
        count.increment();
        return;
      }
      counts.put(text, new MutableLong(1));
      WrittenDates.Numeric.of(text).ifPresent(this::countOrder);
      if (counts.size() > MAX_COUNTED_DATES) {
        // Misra-Gries: no count falls short by more than one in MAX_COUNTED_DATES of the rows.
        counts.values().removeIf(each -> each.decrementAndGet() == 0);
      }
    }

    void add(Tally other) {
      other.counts.forEach(
          (date, count) -> counts.computeIfAbsent(date, any -> new MutableLong()).add(count));
      hinted.addAll(other.hinted);
      dated += other.dated;
      dayFirst += other.dayFirst;
      monthFirst += other.monthFirst;
      ambiguous |= other.ambiguous;
    }

    /** Bounds what reaches the driver. */
    void forgetRareDates() {
      counts.values().removeIf(count -> count.longValue() < FILLER_SHARE_OF_DAY / 10 * dated);
    }

    /** Whether a date is another with day and month swapped. */
    boolean isAmbiguous() {
      return ambiguous;
    }

    /** The order that the dates show, or else their headers. */
    Optional<DateOrder.First> order() {
      return DateOrder.First.prevailing(dayFirst, monthFirst)
          .or(() -> hinted.size() == 1 ? hinted.stream().findFirst() : Optional.empty());
    }

    BirthDates inOrder(DateOrder.First first) {
      return new BirthDates(
          first,
          counts.entrySet().stream()
              .filter(date -> isFiller(date.getKey(), date.getValue().longValue(), first))
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet()));
    }

    private boolean isFiller(String text, long count, DateOrder.First first) {
      return count >= FILLER_MIN_ROWS
          && Cells.birthDate(text, first)
              .map(
                  date ->
                      date.from().getDayOfYear() == 1 ? FILLER_SHARE_OF_YEAR : FILLER_SHARE_OF_DAY)
              .filter(share -> count >= share * dated)
              .isPresent();
    }

    private void countOrder(WrittenDates.Numeric date) {
      ambiguous |= date.isAmbiguous();
      DateOrder.First first = DateOrder.First.shownBy(date).orElse(null);
      dayFirst += first == DateOrder.First.DAY ? 1 : 0;
      monthFirst += first == DateOrder.First.MONTH ? 1 : 0;
    }
  }
}
