package dev.crosslist.monitor;

import dev.crosslist.snapshot.Json;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * One participant of a customer and one entity, with all that a later run must remember. It is
 * stored as JSON, so components may be added but not renamed.
 *
 * @param cause why it has this status
 * @param decision the one that stands. It outlasts closing, and lapses with reopening
 * @param revisions what analysts have been shown, oldest first
 * @param mergedInto the alert that took this one over
 */
record Alert(
    String alertId,
    String customerKey,
    Instant firstSeen,
    AlertStatus status,
    String cause,
    @Nullable Decision decision,
    Match match,
    List<Revision> revisions,
    @Nullable String mergedInto) {
  private static final int ID_DIGITS = 16;
  private static final int CHECK_DIGITS = 6;

  /**
   * An entity that one participant of a customer hit, with the hits highest first.
   *
   * @param participant null in an alert that release 71dc47b stored
   */
  record Match(
      String entityId, List<PartyHit> hits, Facts facts, @Nullable Involvement participant) {
    PartyHit best() {
      return hits.get(0);
    }

    Involvement involvement() {
      return participant != null ? participant : Involvement.ofCustomer(facts.customers());
    }
  }

  record PartyHit(String partyId, String matchedName, double score, String reason) {}

  /**
   * The alert after a decision, a reopening or a change of its facts. A decisions file names the
   * revision that the analyst saw, so an old file cannot clear what has changed since.
   *
   * @param id its number, and a checksum that tells it from another folder's
   * @param decision the one that stood in this revision
   */
  record Revision(String id, Facts facts, @Nullable Decision decision) {}

  /** The id depends only on what is raised, so that two folders agree on it. */
  static Alert raise(String customerKey, Match match, List<String> takenIds, Instant now) {
    Involvement who = match.involvement();
    String seed = customerKey + "\n" + match.entityId + (who.isCustomer() ? "" : "\n" + who.role());
    String id = idFrom(seed);
    for (int attempt = 1; takenIds.contains(id); attempt++) {
      id = idFrom(seed + "\n" + attempt);
    }
    return new Alert(
            id, customerKey, now, AlertStatus.NEW, "first raised", null, match, List.of(), null)
        .revised();
  }

  static Alert fromJson(String json) throws IOException {
    return Json.MAPPER.readValue(json, Alert.class);
  }

  Facts facts() {
    return match.facts;
  }

  /** As {@link Facts#changesSince}. */
  List<String> changesSince(Facts seen) {
    return facts().changesSince(seen, match.involvement().title());
  }

  boolean isClosed() {
    return status == AlertStatus.CLOSED;
  }

  boolean stands(AlertStatus verdict) {
    return decision != null && decision.verdict() == verdict;
  }

  String revisionId() {
    return revisions.get(revisions.size() - 1).id;
  }

  /** The revision with this id, and all later ones. Empty if the id is unknown. */
  Optional<List<Revision>> revisionsFrom(String id) {
    return Optional.of(
            revisions.stream().dropWhile(revision -> !revision.id.equalsIgnoreCase(id)).toList())
        .filter(found -> !found.isEmpty());
  }

  /** The decisions of these revisions, and the one that stands, which a merge may have brought. */
  List<Decision> decisionsIn(List<Revision> some) {
    return Stream.concat(some.stream().map(Revision::decision), Stream.ofNullable(decision))
        .filter(Objects::nonNull)
        .toList();
  }

  Alert with(AlertStatus newStatus, String newCause, @Nullable Decision standing) {
    return new Alert(
        alertId, customerKey, firstSeen, newStatus, newCause, standing, match, revisions, null);
  }

  Alert with(Match now) {
    return new Alert(
        alertId, customerKey, firstSeen, status, cause, decision, now, revisions, mergedInto);
  }

  Alert mergedInto(Alert survivor) {
    return new Alert(
        alertId,
        customerKey,
        firstSeen,
        AlertStatus.CLOSED,
        "merged into " + survivor.alertId,
        null,
        match,
        revisions,
        survivor.alertId);
  }

  /** Begins a revision with the present facts and decision. */
  Alert revised() {
    String check = DigestUtils.sha256Hex(facts().text()).substring(0, CHECK_DIGITS);
    Revision next = new Revision("r" + (revisions.size() + 1) + "-" + check, facts(), decision);
    return new Alert(
        alertId,
        customerKey,
        firstSeen,
        status,
        cause,
        decision,
        match,
        Stream.concat(revisions.stream(), Stream.of(next)).toList(),
        mergedInto);
  }

  /** The prefix keeps a spreadsheet from taking it for a number. */
  private static String idFrom(String seed) {
    return "A-" + DigestUtils.sha256Hex(seed).substring(0, ID_DIGITS);
  }
}
