package dev.crosslist.compare;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Pairs that a person must decide, however high they score. The labels hold too few such pairs for
 * the regression to learn them, and a false match here merges two real parties.
 */
public enum ReviewRule {
  /** Twins and brothers share every field but one name. */
  CONFLICTING_NAMES("each name has a word that the other lacks"),
  CONFLICTING_NUMBERS("one register gives them different numbers"),
  /** A body's academy or foundation shares its name, and often its address. */
  EXTENDED_NAME("one name may be that of a part of the other"),
  COMMON_NAME_ALONE("only a common name agrees");

  /** Of {@link Feature#NAME_RARITY}: about 21 nats, or one person in a billion. */
  private static final double RARE = 0.7;

  private static final Set<Feature> IDENTIFYING =
      EnumSet.of(
          Feature.IDENTIFIER_SAME,
          Feature.IMO_SAME,
          Feature.UN_REFERENCE_SAME,
          Feature.WEBSITE_SAME,
          Feature.CONTACT_SAME);

  private final String cause;

  ReviewRule(String cause) {
    this.cause = cause;
  }

  public String cause() {
    return cause;
  }

  /**
   * Takes the value of each feature, by its ordinal. A shared number or contact lifts every rule.
   */
  public static Optional<ReviewRule> find(Population population, double[] values) {
    if (IDENTIFYING.stream().anyMatch(feature -> values[feature.ordinal()] > 0)) {
      return Optional.empty();
    }
    if (population == Population.ORGANISATIONS) {
      if (values[Feature.IDENTIFIER_CONFLICT.ordinal()] > 0) {
        return Optional.of(CONFLICTING_NUMBERS);
      }
      return values[Feature.NAME_EXTENDED.ordinal()] > 0
          ? Optional.of(EXTENDED_NAME)
          : Optional.empty();
    }
    if (values[Feature.NAME_CONFLICT.ordinal()] >= 1) {
      return Optional.of(CONFLICTING_NAMES);
    }
    boolean supported =
        Stream.of(Feature.values())
            .anyMatch(
                feature ->
                    !feature.name().startsWith("NAME_")
                        && feature.compareTo(Feature.LIST_OVERLAP) < 0
                        && feature.bounds().upper() > 0
                        && values[feature.ordinal()] > 0);
    return supported || values[Feature.NAME_RARITY.ordinal()] >= RARE
        ? Optional.empty()
        : Optional.of(COMMON_NAME_ALONE);
  }
}
