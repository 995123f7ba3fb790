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
    Signal same,
    Signal conflict,
    double mostly) {
  static final TextEvidence ROLE =
      new TextEvidence("role", party -> party.roles, Signal.ROLE_SAME, Signal.ROLE_CONFLICT, 0.6);
  static final TextEvidence BIRTHPLACE =
      new TextEvidence(
          "birthplace",
          party -> party.birthplaces,
          Signal.BIRTHPLACE_SAME,
          Signal.BIRTHPLACE_CONFLICT,
          0.5);

  Optional<Finding> between(Profile uk, Profile us) {
    return Best.of(texts.apply(uk), texts.apply(us), Terms::overlap).flatMap(this::finding);
  }

  private Optional<Finding> finding(Best<Terms> best) {
    if (best.agreement() == 0) {
      return Finding.of(best.uk().text(), best.us().text(), conflict, noun + "s differ");
    }
    String phrase = best.agreement() >= mostly ? "same " + noun : noun + "s are alike";
    return Finding.of(best.uk().text(), best.us().text(), same, best.agreement(), phrase);
  }
}
