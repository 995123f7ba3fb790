package dev.crosslist.train;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.NameKind;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the name model is learned from. It holds no name of the test split as an example.
 *
 * @param listed the lists whole, for unlisted names to be screened against
 * @param parties those whose names may serve as examples
 */
public record TrainingData(
    List<Party> listed,
    List<Party> parties,
    Map<String, Party> byId,
    LabelledNames labels,
    PublicNames publicNames) {

  public static TrainingData read(List<Party> lists, DataFolder labels, DataFolder names)
      throws IOException {
    Set<String> heldOut = LabelledNames.read(labels, Split.TEST).linkedUkIds();
    List<Party> sorted = lists.stream().sorted(Comparator.comparing(Party::partyId)).toList();
    List<Party> parties =
        sorted.stream()
            .filter(party -> Split.of(party.partyId()) == Split.TRAINING)
            .filter(party -> !heldOut.contains(party.partyId()) && !party.strongNames().isEmpty())
            .toList();
    return new TrainingData(
        sorted,
        parties,
        parties.stream().collect(Collectors.toMap(Party::partyId, party -> party)),
        LabelledNames.read(labels, Split.TRAINING),
        PublicNames.read(names));
  }

  /** The strong names of those parties that may serve as examples. */
  List<String> namesOf(List<String> partyIds) {
    return partyIds.stream()
        .flatMap(id -> Stream.ofNullable(byId.get(id)))
        .flatMap(party -> party.strongNames().stream())
        .map(Name::fullName)
        .toList();
  }

  Map<NameKind, List<String>> primaryNames() {
    return parties.stream()
        .collect(
            Collectors.groupingBy(
                party -> NameKinds.of(party.entityType()),
                () -> new EnumMap<>(NameKind.class),
                Collectors.mapping(party -> party.primaryName().fullName(), Collectors.toList())));
  }
}
