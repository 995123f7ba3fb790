package dev.crosslist.link.decisions;

import static org.apache.spark.sql.functions.lit;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.link.entities.PreviousRunMatcher.IdHistory;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.Party;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Finds the parties that decisions name, also under an id that has since changed. */
final class PartyIdResolver {
  /** How a reference leads to a party, surest first. */
  private enum Kind implements Labelled {
    PRESENT_ID,
    FORMER_ID,
    FURTHER_REF,
    GROUP_ID
  }

  private record Reference(String reference, Kind kind, String partyId, @Nullable Long groupId) {}

  private record WithHistory(@Serialized Party party, @Serialized @Nullable IdHistory history) {}

  private final Map<String, List<Reference>> byReference;

  /** Only the parties that the decisions name reach the driver. */
  PartyIdResolver(
      List<Decision> decisions, Dataset<Row> parties, Optional<Dataset<Row>> previousRun) {
    Set<String> named =
        decisions.stream()
            .flatMap(
                row -> Stream.of(row.pair().leftId(), row.pair().rightId(), group(row.ukGroupId())))
            .map(PartyIdResolver::key)
            .collect(Collectors.toSet());
    Dataset<Row> withHistory =
        previousRun
            .map(
                previous ->
                    parties.join(Frames.unbounded(previous), new String[] {"party_id"}, "left"))
            .orElseGet(() -> parties.withColumn("history", lit(null).cast("binary")));
    Dataset<Row> found =
        Frames.flatMap(
            withHistory,
            WithHistory.class,
            Reference.class,
            row ->
                references(row.party, row.history)
                    .filter(one -> named.contains(one.reference))
                    .toList());
    byReference =
        Frames.collect(found, Reference.class).stream()
            .sorted(Comparator.comparing(Reference::kind).thenComparing(Reference::partyId))
            .collect(Collectors.groupingBy(Reference::reference));
  }

  /** Where the row gives a Group ID, an id that has passed to another group does not count. */
  Optional<String> resolve(String partyId, @Nullable Long groupId) {
    return Stream.concat(
            find(partyId)
                .filter(
                    one -> groupId == null || one.groupId == null || groupId.equals(one.groupId)),
            find(group(groupId))
                .filter(one -> Party.sourceOf(one.partyId).equals(Party.sourceOf(partyId))))
        .map(Reference::partyId)
        .findFirst();
  }

  private Stream<Reference> find(String reference) {
    return byReference.getOrDefault(key(reference), List.of()).stream();
  }

  private static Stream<Reference> references(Party party, @Nullable IdHistory history) {
    Map<String, Kind> kinds = new HashMap<>();
    if (party.ukGroupId() != null) {
      kinds.put(group(party.ukGroupId()), Kind.GROUP_ID);
    }
    party.idDocuments().stream()
        .filter(id -> id.idType() == IdKind.LIST_REFERENCE)
        .forEach(id -> kinds.put(party.source() + "-" + id.idNumber(), Kind.FURTHER_REF));
    Stream.ofNullable(history)
        .flatMap(IdHistory::earlierIds)
        .forEach(id -> kinds.put(id, Kind.FORMER_ID));
    kinds.put(party.partyId(), Kind.PRESENT_ID);
    return kinds.entrySet().stream()
        .map(
            kind ->
                new Reference(
                    key(kind.getKey()), kind.getValue(), party.partyId(), party.ukGroupId()));
  }

  private static String group(@Nullable Long groupId) {
    return Party.UK + "-" + groupId;
  }

  private static String key(String reference) {
    return reference.toUpperCase(Locale.ROOT);
  }
}
