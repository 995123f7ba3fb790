package dev.crosslist.publish.guards;

import dev.crosslist.lists.ListInfo;
import dev.crosslist.party.ListKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Compares a list with the one that it would replace.
 *
 * @param maxShrink the share of its parties that a list may lose
 * @param maxFieldLoss the share of its values that a field may lose
 * @param maxWatchlistShrink the share that a watchlist may lose. Its owner edits it, so no other
 *     limit here applies, and neither does this one to the loss of a few rows
 */
public record LossLimits(double maxShrink, double maxFieldLoss, double maxWatchlistShrink) {
  /** Every format has these. It is no fault if another format lacks one of the rest. */
  private static final Set<String> IN_EVERY_FORMAT =
      Set.of(
          "programs",
          "aliases",
          "addresses",
          "id_documents",
          "dates_of_birth",
          "birth_year_ranges");

  /** A few delistings can empty a rarer field, unless the whole list is small. */
  private static final int MIN_COUNT = 20;

  private static final double MIN_SHARE = 0.2;

  /** The reasons to hold the list back. What is only worth knowing goes to {@code warn}. */
  public List<String> violations(ListProfile before, ListProfile now, Consumer<String> warn) {
    ListInfo old = before.list();
    ListInfo list = now.list();
    String subject = "The " + list.source() + " list ";
    // A rejected record has not left the list, and a party that is carried over may have.
    long sizeBefore = old.partiesRead();
    long size = list.partiesRead() + list.rejected();
    String shrinkage = subject + "has shrunk by %s parties.".formatted(drop(sizeBefore, size));
    if (list.kind() == ListKind.WATCHLIST) {
      boolean cut = sizeBefore - size >= MIN_COUNT && loses(sizeBefore, size, maxWatchlistShrink);
      return cut ? List.of(shrinkage) : List.of();
    }
    List<String> violations = new ArrayList<>();
    if (list.publicationDate() != null
        && old.publicationDate() != null
        && list.publicationDate().isBefore(old.publicationDate())) {
      violations.add(
          subject
              + "of %s is older than the published one of %s."
                  .formatted(list.publicationDate(), old.publicationDate()));
    }
    boolean shrunk = loses(sizeBefore, size, maxShrink);
    // The values that left with their parties need no violation of their own.
    double staying =
        shrunk || list.rejected() > 0 ? Math.min(1, (double) list.parties() / old.parties()) : 1;
    if (shrunk) {
      violations.add(shrinkage);
    }
    before
        .filled()
        .forEach(
            (field, was) -> {
              long is = now.filled().getOrDefault(field, was);
              boolean significant = was >= Math.min(MIN_COUNT, MIN_SHARE * old.parties());
              if (significant && loses(Math.round(was * staying), is, maxFieldLoss)) {
                String loss =
                    subject + "has lost %s: down by %s parties".formatted(field, drop(was, is));
                if (list.format().equals(old.format()) || IN_EVERY_FORMAT.contains(field)) {
                  violations.add(loss + ".");
                } else {
                  warn.accept(
                      loss + ", as its format went from " + old.format() + " to " + list.format());
                }
              }
            });
    return violations;
  }

  private static boolean loses(long was, long is, double share) {
    return (double) (was - is) / was > share;
  }

  private static String drop(long was, long is) {
    return String.format(Locale.ROOT, "%.1f%%, from %,d to %,d", 100.0 * (was - is) / was, was, is);
  }
}
