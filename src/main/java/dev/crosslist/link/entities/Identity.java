package dev.crosslist.link.entities;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.compare.Programmes;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What tells one party from the next holder of its id, on a list whose ids are not stable. */
record Identity(PartyType type, List<String> names, List<String> imoNumbers)
    implements Serializable {
  private static final int MAX_NAMES = 20;

  /** Well below an alert, so that a corrected spelling is an amendment. */
  private static final double MIN_NAME_SCORE = 0.5;

  static Identity of(Party party) {
    return new Identity(
        party.entityType(),
        party.strongNames().stream().limit(MAX_NAMES).map(Name::fullName).toList(),
        imoNumbers(party));
  }

  /**
   * Equal for a party that has only been renumbered, or had its name parts swapped or its programme
   * renamed.
   */
  static String key(Party party) {
    return Stream.of(
            List.of(party.source(), party.entityType().label()),
            Programmes.themes(party.programs()),
            NameCleaner.words(party.primaryName().fullName()),
            party.datesOfBirth(),
            imoNumbers(party))
        .map(values -> values.stream().sorted().collect(Collectors.joining(" ")))
        .collect(Collectors.joining("|"));
  }

  /** Ships are renamed often and share names, so their IMO numbers decide where both have one. */
  boolean isRelatedTo(Identity other) {
    if (!imoNumbers.isEmpty() && !other.imoNumbers.isEmpty()) {
      return !Collections.disjoint(imoNumbers, other.imoNumbers);
    }
    return names.stream()
        .anyMatch(name -> other.names.stream().anyMatch(theirs -> areRelated(name, theirs)));
  }

  private boolean areRelated(String one, String other) {
    NameMatcher matcher = NameMatcher.shipped();
    NameKind kind = NameKinds.of(type);
    return matcher.pairScore(
            matcher.compareEitherWay(matcher.parse(one, kind), matcher.parse(other, kind)))
        >= MIN_NAME_SCORE;
  }

  private static List<String> imoNumbers(Party party) {
    return party.idDocuments().stream()
        .filter(id -> id.idType() == IdKind.IMO)
        .map(Identifier::idNumber)
        .toList();
  }
}
