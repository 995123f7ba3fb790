package dev.crosslist.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Evidence from short texts, such as roles, by the share of words that the closest two have in
 * common.
 *
 * @param mostly the share from which the reason calls two texts the same
 */
record TextEvidence(
    String noun,
    Function<Profile, List<Terms>> texts,
    Feature same,
    Feature conflict,
    double mostly) {
  static final TextEvidence ROLE =
      new TextEvidence("role", party -> party.roles, Feature.ROLE_SAME, Feature.ROLE_CONFLICT, 0.6);
  static final TextEvidence BIRTHPLACE =
      new TextEvidence(
          "birthplace",
          party -> party.birthplaces,
          Feature.BIRTHPLACE_SAME,
          Feature.BIRTHPLACE_CONFLICT,
          0.5);

  Optional<FieldComparison> between(Profile left, Profile right) {
    return BestPair.of(texts.apply(left), texts.apply(right), Terms::overlap)
        .flatMap(this::finding);
  }

  private Optional<FieldComparison> finding(BestPair<Terms> best) {
    if (best.agreement() == 0) {
      return FieldComparison.of(
          best.left().text(), best.right().text(), conflict, noun + "s differ");
    }
    String phrase = best.agreement() >= mostly ? "same " + noun : noun + "s are alike";
    return FieldComparison.of(
        best.left().text(), best.right().text(), same, best.agreement(), phrase);
  }
}
