package dev.crosslist.monitor;

import static java.util.Objects.requireNonNull;

import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.HitRow;
import dev.crosslist.bulk.ScreenedRow;
import dev.crosslist.monitor.Facts.Listing;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The parties that are screened against, by entity and by id. */
final class Entities {
  private static final Comparator<HitRow> HIGHEST_FIRST =
      Comparator.comparingDouble(HitRow::score)
          .reversed()
          .thenComparing(HitRow::partyId)
          .thenComparing(HitRow::reason);

  private final Set<String> sources;
  private final Map<String, List<LinkedParty>> byEntity = new HashMap<>();
  private final Map<String, List<LinkedParty>> byIdOrGroup = new HashMap<>();

  Entities(List<LinkedParty> parties, List<String> sources) {
    this.sources = Set.copyOf(sources);
    for (LinkedParty each : parties) {
      byEntity.computeIfAbsent(each.entityId(), id -> new ArrayList<>(1)).add(each);
      Stream.concat(
              Stream.of(each.party().partyId(), each.party().groupKey()), each.formerIds().stream())
          .distinct()
          .forEach(id -> byIdOrGroup.computeIfAbsent(id, any -> new ArrayList<>(1)).add(each));
    }
  }

  /** The party as it is listed today. */
  Optional<LinkedParty> find(Listing earlier) {
    return Stream.of(earlier.partyId(), earlier.groupKey())
        .flatMap(id -> byIdOrGroup.getOrDefault(id, List.of()).stream())
        .filter(party -> Listing.of(party).continues(earlier))
        .min(Comparator.comparing(party -> !party.party().partyId().equals(earlier.partyId())));
  }

  boolean hasListOf(Listing party) {
    return sources.contains(Party.sourceOf(party.partyId()));
  }

  /** Groups the alerting hits of one customer's rows by entity, whatever the rows' order. */
  List<Alert.Match> matches(List<ScreenedRow> rows) {
    Map<String, List<HitRow>> hits = new TreeMap<>();
    Map<String, Map<String, Customer>> customers = new HashMap<>();
    for (ScreenedRow row : rows) {
      for (HitRow hit : row.hits()) {
        if (hit.isMatch()) {
          hits.computeIfAbsent(hit.entityId(), id -> new ArrayList<>()).add(hit);
          customers
              .computeIfAbsent(hit.entityId(), id -> new TreeMap<>())
              .put(row.customer().toString(), row.customer());
        }
      }
    }
    return hits.entrySet().stream()
        .map(
            entity ->
                match(
                    entity.getKey(),
                    entity.getValue(),
                    List.copyOf(requireNonNull(customers.get(entity.getKey())).values())))
        .toList();
  }

  private Alert.Match match(String entityId, List<HitRow> hits, List<Customer> customers) {
    Map<String, Alert.PartyHit> best = new LinkedHashMap<>();
    hits.stream()
        .sorted(HIGHEST_FIRST)
        .forEachOrdered(
            hit ->
                best.putIfAbsent(
                    hit.partyId(),
                    new Alert.PartyHit(
                        hit.partyId(), hit.matchedName(), hit.score(), hit.reason())));
    List<String> order = List.copyOf(best.keySet());
    List<Listing> parties =
        requireNonNull(byEntity.get(entityId)).stream()
            .map(Listing::of)
            .sorted(
                Comparator.comparingInt(
                        (Listing party) ->
                            best.containsKey(party.partyId())
                                ? order.indexOf(party.partyId())
                                : order.size())
                    .thenComparing(Listing::partyId))
            .toList();
    return new Alert.Match(entityId, List.copyOf(best.values()), new Facts(customers, parties));
  }
}
