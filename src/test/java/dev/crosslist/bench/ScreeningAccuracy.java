package dev.crosslist.bench;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.Screener;
import dev.crosslist.screen.ScreeningLabels;
import dev.crosslist.train.LabelledNames;
import dev.crosslist.train.LabelledNames.Population;
import dev.crosslist.train.LabelledNames.Unlisted;
import dev.crosslist.train.Perturbation;
import dev.crosslist.train.Split;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * What each alert threshold finds, and what it costs, on the test split. It prints figures and no
 * names. Arguments: RUN_DIR LABELS_DIR.
 */
public final class ScreeningAccuracy {
  private static final double[] THRESHOLDS = {0.7, NameMatcher.ALERT_THRESHOLD, 0.9};
  private static final int NAMES_PER_PERTURBATION = 1000;

  private ScreeningAccuracy() {}

  public static void main(String[] args) throws IOException {
    List<LinkedParty> entries = PublishedParties.in(Path.of(args[0]));
    List<Party> parties = entries.stream().map(LinkedParty::party).toList();
    ScreeningLabels scores = new ScreeningLabels(new Screener(entries, THRESHOLDS[0]));
    LabelledNames labels = ScreeningLabels.read(Path.of(args[1]), Split.TEST);
    System.out.println("| Share that alerts | Rows | 0.7 | 0.8 | 0.9 |\n|---|---|---|---|---|");
    for (NameKind kind : List.of(NameKind.PERSON, NameKind.ORGANISATION)) {
      print("respellings.csv, " + kind, scores.found(labels.respellings(), kind));
      print("listed_spellings.csv, " + kind, scores.found(labels.listedSpellings(), kind));
    }
    for (Population population : Population.values()) {
      print(population.file(), scores.byName(labels.of(population)));
    }
    List<Unlisted> people = labels.of(Population.WORLD_PEOPLE);
    print("world_people.csv, with birth dates", scores.withBirthDate(people));
    print(
        "world_people.csv, hard countries",
        scores.byName(people.stream().filter(Unlisted::isOfHardCountry).toList()));
    print("exact names", scores.exact(parties));
    for (Perturbation perturbation : Perturbation.values()) {
      print(
          perturbation + (perturbation.isSameParty() ? "" : " (another party)"),
          scores.perturbed(perturbation, parties, labels, NAMES_PER_PERTURBATION));
    }
    System.out.printf(
        Locale.ROOT,
        "%nF1 of /compare on %d name pairs: %.3f%n",
        labels.pairs().size(),
        f1(labels.pairs()));
  }

  private static void print(String rows, double[] scores) {
    System.out.printf(Locale.ROOT, "| %s | %,d |", rows.toLowerCase(Locale.ROOT), scores.length);
    for (double threshold : THRESHOLDS) {
      System.out.printf(
          Locale.ROOT, " %.2f%% |", 100 * ScreeningLabels.shareFrom(threshold, scores));
    }
    System.out.println();
  }

  private static double f1(List<LabelledNames.Pair> pairs) {
    NameMatcher matcher = NameMatcher.shipped();
    int found = 0;
    int wrong = 0;
    for (LabelledNames.Pair pair : pairs) {
      ParsedName one = matcher.parse(pair.one(), pair.kind());
      ParsedName other = matcher.parse(pair.other(), pair.kind());
      boolean match =
          matcher.pairScore(matcher.compareEitherWay(one, other)) >= NameMatcher.ALERT_THRESHOLD;
      found += match && pair.match() ? 1 : 0;
      wrong += match == pair.match() ? 0 : 1;
    }
    return 2.0 * found / (2 * found + wrong);
  }
}
