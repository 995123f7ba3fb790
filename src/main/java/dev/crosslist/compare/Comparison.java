package dev.crosslist.compare;

import dev.crosslist.names.NameMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** All the evidence between two parties. A field that either side lacks says nothing. */
public final class Comparison {
  /** One piece of evidence. */
  private record Check(
      String field, BiFunction<Profile, Profile, Optional<FieldComparison>> find) {}

  /** Of two {@link NameSignature}s. */
  private static final double MIN_SIMILARITY = 0.5;

  private final List<Check> checks;

  public Comparison(NameMatcher matcher) {
    NameEvidence names = new NameEvidence(matcher);
    checks =
        List.of(
            new Check("name", names::strong),
            new Check("weak_alias", names::weak),
            new Check("birth_date", BirthEvidence::date),
            new Check("identifier", NumberEvidence::shared),
            new Check("identifier", NumberEvidence::conflicting),
            new Check("imo", NumberEvidence::imo),
            new Check("un_reference", NumberEvidence::unReference),
            new Check("birthplace", TextEvidence.BIRTHPLACE::between),
            new Check("nationality", PlaceEvidence::nationality),
            new Check("address", PlaceEvidence::address),
            new Check("country", PlaceEvidence::country),
            new Check("gender", BackgroundEvidence::gender),
            new Check("role", TextEvidence.ROLE::between),
            new Check("ties", BackgroundEvidence::ties),
            new Check("listed_on", BackgroundEvidence::listingDate),
            new Check("website", BackgroundEvidence::website),
            new Check("contact", BackgroundEvidence::contact),
            new Check("programme", BackgroundEvidence::programme),
            new Check("type", BackgroundEvidence::type));
  }

  /**
   * False, and quickly, where no two names are similar and no number, contact or birth date is
   * shared. Blocking makes many such pairs, and none of them scores as a match.
   */
  public static boolean isPlausible(Profile left, Profile right) {
    return NamePairs.anySimilar(left.strongNames, right.strongNames, MIN_SIMILARITY)
        || !Collections.disjoint(left.identifyingKeys, right.identifyingKeys);
  }

  public ComparisonVector between(Profile left, Profile right) {
    List<ComparisonVector.InField> found = new ArrayList<>();
    for (Check check : checks) {
      check
          .find
          .apply(left, right)
          .ifPresent(finding -> found.add(new ComparisonVector.InField(check.field, finding)));
    }
    return new ComparisonVector(Population.of(left.type(), right.type()), found);
  }
}
