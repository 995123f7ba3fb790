package dev.crosslist.publish.report;

import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a user's watchlists out of the report, which is often passed on. A code that neither the
 * registry nor the last two runs know may be an earlier watchlist's, so it stays out too.
 *
 * @param codes the lists that are shown, unless {@code all} are
 * @param hidden the watchlists of this run and the one before that are not shown
 */
record ShownLists(boolean all, Set<String> codes, List<ListInfo> hidden) implements Serializable {

  static ShownLists of(ReportInput input) {
    if (input.showsWatchlists()) {
      return new ShownLists(true, Set.of(), List.of());
    }
    List<ListInfo> known =
        Stream.concat(input.lists().stream(), input.previousLists().stream()).toList();
    List<ListInfo> hidden =
        known.stream().filter(list -> list.kind() == ListKind.WATCHLIST).toList();
    Set<String> codes = new HashSet<>(Source.codes());
    known.forEach(list -> codes.add(list.source()));
    hidden.forEach(list -> codes.remove(list.source()));
    return new ShownLists(false, Set.copyOf(codes), hidden);
  }

  boolean hasList(String code) {
    return all || codes.contains(code);
  }

  boolean hasParty(String partyId) {
    return hasList(Party.sourceOf(partyId));
  }

  boolean hasParties(String partyId, @Nullable String otherId) {
    return hasParty(partyId) && (otherId == null || hasParty(otherId));
  }

  /** A warning about a list names its file or its code, and may quote its values. */
  boolean hasWarning(String warning) {
    return hidden.stream()
        .noneMatch(
            list ->
                warning.contains(fileName(list))
                    || Pattern.compile("\\b" + list.source() + "\\b").matcher(warning).find());
  }

  private static String fileName(ListInfo list) {
    String address = StringUtils.stripEnd(list.address(), "/");
    return address.substring(address.lastIndexOf('/') + 1);
  }
}
