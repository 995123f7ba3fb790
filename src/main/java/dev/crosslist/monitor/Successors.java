package dev.crosslist.monitor;

import dev.crosslist.monitor.Alert.Match;
import dev.crosslist.screen.Participant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Pairs each of a customer's earlier alerts with the match that continues it: one of the same
 * entity and the same participant. So a clearance of the customer never covers its owner.
 */
final class Successors {
  private Successors() {}

  /**
   * By alert id. A participant is known by its name and its role without the number, as owners are
   * renumbered. Failing that, either will do for a match that no other alert has taken.
   */
  static Map<String, Match> of(Collection<Alert> alerts, List<Match> matches) {
    Map<String, Match> successors = new HashMap<>();
    for (Alert alert : alerts) {
      sameParticipant(alert, matches).ifPresent(match -> successors.put(alert.alertId(), match));
    }
    List<Match> free = matches.stream().filter(match -> !successors.containsValue(match)).toList();
    for (Alert alert : alerts) {
      Match before = alert.match();
      if (before.participant() != null && !successors.containsKey(alert.alertId())) {
        find(alert, free, match -> name(match).equalsIgnoreCase(name(before)))
            .or(() -> find(alert, free, match -> title(match).equals(title(before))))
            .ifPresent(match -> successors.put(alert.alertId(), match));
      }
    }
    return successors;
  }

  /** Equal for the hits of one participant, in any row and any run. */
  static String identity(String title, String name) {
    return title.equals(Participant.CUSTOMER)
        ? ""
        : title.replaceFirst("_\\d+", "") + "\t" + name.toUpperCase(Locale.ROOT);
  }

  /** Release 71dc47b took each name that it screened for the customer's, even an owner's. */
  private static Optional<Match> sameParticipant(Alert alert, List<Match> matches) {
    Match before = alert.match();
    if (before.participant() == null) {
      return find(alert, matches, match -> match.involvement().basic())
          .or(() -> find(alert, matches, match -> match.involvement().isCustomer()));
    }
    String identity = identity(title(before), name(before));
    return find(alert, matches, match -> identity(title(match), name(match)).equals(identity));
  }

  /**
   * An alert follows its parties, the best match first, and failing those its entity id. Ids alone
   * would not do: they start afresh when the lists are published in another folder.
   */
  private static Optional<Match> find(Alert alert, List<Match> all, Predicate<Match> participant) {
    List<Match> matches = all.stream().filter(participant).toList();
    return alert.facts().parties().stream()
        .flatMap(party -> matches.stream().filter(match -> match.facts().includes(party)))
        .findFirst()
        .or(
            () ->
                matches.stream()
                    .filter(match -> match.entityId().equals(alert.match().entityId()))
                    .findFirst());
  }

  private static String title(Match match) {
    return match.involvement().title();
  }

  private static String name(Match match) {
    return match.facts().screened().get(0).mainName();
  }
}
