package dev.crosslist.monitor;

import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.HitRow;
import dev.crosslist.bulk.ScreenedRow;
import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.index.IdIndex;
import dev.crosslist.monitor.Facts.Listing;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parties that are screened against, by entity and by id. */
final class Entities {
  private static final Comparator<RowHit> HIGHEST_FIRST =
      Comparator.comparing(
          RowHit::hit,
          Comparator.comparingDouble(HitRow::score)
              .reversed()
              .thenComparing(HitRow::partyId)
              .thenComparing(HitRow::reason));

  private final Set<String> sources;
  private final IdIndex ids;

  private record RowHit(ScreenedRow row, HitRow hit, ScreenedRow.Matched participant) {}

  Entities(IdIndex ids, List<String> sources) {
    this.ids = ids;
    this.sources = Set.copyOf(sources);
  }

  static Entities of(SharedScreener lists) throws IOException {
    return new Entities(lists.get().index().ids(), lists.sources());
  }

  /** The party as it is listed today. */
  Optional<LinkedParty> find(Listing earlier) {
    return Stream.of(earlier.partyId(), earlier.groupKey())
        .flatMap(this::withId)
        .filter(party -> Listing.of(party).continues(earlier))
        .min(Comparator.comparing(party -> !party.party().partyId().equals(earlier.partyId())));
  }

  boolean hasListOf(Listing party) {
    return sources.contains(Party.sourceOf(party.partyId()));
  }

  /**
   * Groups the alerting hits of one customer's rows by entity and participant, whatever the rows'
   * order. Of one entity's matches the customer's own comes first.
   *
   * @param customer its fields, for the hits of related rows
   */
  List<Alert.Match> matches(List<ScreenedRow> rows, @Nullable Customer customer) {
    Map<String, List<RowHit>> groups = new TreeMap<>();
    for (ScreenedRow row : rows) {
      for (ScreenedRow.ParticipantHit each : row.hits()) {
        ScreenedRow.Matched who = each.participant();
        if (each.hit().isMatch()) {
          String participant = Successors.identity(who.title(), who.fields().mainName());
          groups
              .computeIfAbsent(each.hit().entityId() + "\t" + participant, id -> new ArrayList<>())
              .add(new RowHit(row, each.hit(), who));
        }
      }
    }
    return groups.values().stream().map(hits -> match(hits, customer)).toList();
  }

  private Stream<LinkedParty> withId(String id) {
    return ids.find(id).stream().filter(entry -> sources.contains(entry.party().source()));
  }

  private Alert.Match match(List<RowHit> hits, @Nullable Customer customer) {
    hits.sort(HIGHEST_FIRST);
    String entityId = hits.get(0).hit.entityId();
    Involvement who = involvement(hits, customer);
    Map<String, Alert.PartyHit> best = new LinkedHashMap<>();
    for (RowHit each : hits) {
      HitRow hit = each.hit;
      best.putIfAbsent(
          hit.partyId(),
          new Alert.PartyHit(
              hit.partyId(), hit.matchedName(), hit.score(), who.explain(hit.reason())));
    }
    List<String> order = List.copyOf(best.keySet());
    List<Listing> parties =
        withId(entityId)
            .map(Listing::of)
            .sorted(
                Comparator.comparingInt(
                        (Listing party) ->
                            best.containsKey(party.partyId())
                                ? order.indexOf(party.partyId())
                                : order.size())
                    .thenComparing(Listing::partyId))
            .toList();
    Facts facts =
        new Facts(
            distinct(hits, hit -> hit.participant.basic() || !who.basic() ? hit.row.basic() : null),
            parties,
            distinct(hits, hit -> hit.participant.fields()));
    return new Alert.Match(entityId, List.copyOf(best.values()), facts, who);
  }

  private static Involvement involvement(List<RowHit> hits, @Nullable Customer customer) {
    RowHit best = hits.get(0);
    List<Customer> customers =
        distinct(
            hits, hit -> hit.row.related() && customer != null ? customer : hit.row.customer());
    return new Involvement(
        best.hit.role(),
        best.participant.title(),
        best.participant.stake(),
        customers,
        customers.isEmpty() ? best.row.label() : Involvement.nameOf(customers),
        hits.stream().anyMatch(hit -> hit.participant.basic()),
        hits.stream().anyMatch(hit -> !hit.participant.basic()));
  }

  /** In an order that does not depend on that of the rows. */
  private static List<Customer> distinct(
      List<RowHit> hits, Function<RowHit, @Nullable Customer> fields) {
    return hits.stream()
        .map(fields)
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparing(Customer::toString))
        .toList();
  }
}
