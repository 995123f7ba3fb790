package dev.crosslist.train;

import dev.crosslist.train.LabelledNames.Population;
import java.util.List;
import java.util.Locale;

/**
 * One query against the listed names of one kind. It is a match if any of its candidates is, which
 * makes the learning multiple-instance.
 *
 * @param candidates the features of each listed name that the classifier is asked about
 * @param equal whether a listed name has the same letters, and alerts without the classifier
 */
record Example(Group group, int fold, List<float[]> candidates, boolean equal) {
  /**
   * Where examples come from. The weights were chosen by cross-validation.
   *
   * @param weight of each example for the screening classifiers
   * @param pairWeight of each for the classifier of close names that are asked about alone
   */
  record Group(String name, boolean match, double weight, double pairWeight) {
    static final Group SPELLINGS = new Group("labelled spellings", true, 8, 1);
    static final Group MATCHING_PAIRS = new Group("matching pairs", true, 5, 30);
    static final Group OTHER_PAIRS = new Group("other pairs", false, 5, 30);
    static final Group ALIASES = new Group("aliases", true, 1, 0.3);
    static final Group OTHER_PARTIES = new Group("other listed parties", false, 0.4, 0.5);
    static final Group HARD_COUNTRIES = new Group("hard countries", false, 2, 0.02);
    static final Group UNLISTED_PERTURBED = new Group("unlisted, perturbed", false, 0.3, 0);

    static Group of(Population population) {
      return new Group(population.file(), false, 2, 0.02);
    }

    static Group of(Perturbation perturbation) {
      String name = perturbation.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      double weight =
          switch (perturbation) {
            case PART_OMITTED, COMMON_PART_OMITTED -> 4;
            case ROMANISATION, TRADE_WORD, EXTRA_TEXT -> 2.5;
            default -> perturbation.isSameParty() ? 1.5 : 2;
          };
      return new Group(
          name, perturbation.isSameParty(), weight, perturbation.isSameParty() ? 1 : 4);
    }
  }
}
