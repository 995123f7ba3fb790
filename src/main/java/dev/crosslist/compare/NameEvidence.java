package dev.crosslist.compare;

import static java.util.Objects.requireNonNull;

import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Names. The two strong names that fit best count, and weak aliases only add to them. */
record NameEvidence(NameMatcher matcher) {
  /** Two names this close are taken for spellings of one. */
  private static final double ALIKE = 0.85;

  /** In nats: about two rare words. More makes a name no surer. */
  private static final double FULL_RARITY = 30;

  /** Rounding must not make an alias beat a primary name that fits as well. */
  private static final double TIE = 1e-9;

  private static final int MOST_FURTHER_ALIASES = 3;

  Optional<Finding> strong(Profile uk, Profile us) {
    Fit best = null;
    double[] bestOfUk = new double[uk.strongNames.size()];
    double[] bestOfUs = new double[us.strongNames.size()];
    for (int i = 0; i < bestOfUk.length; i++) {
      for (int j = 0; j < bestOfUs.length; j++) {
        Fit fit = fit(uk.strongNames.get(i), us.strongNames.get(j));
        bestOfUk[i] = Math.max(bestOfUk[i], fit.closeness());
        bestOfUs[j] = Math.max(bestOfUs[j], fit.closeness());
        best = best == null || fit.worth() > best.worth() + TIE ? fit : best;
      }
    }
    NameMatch match = requireNonNull(best).match;
    Map<Signal, Double> signals = new EnumMap<>(Signal.class);
    signals.put(Signal.NAME_SCORE, match.score());
    signals.put(Signal.NAME_CLOSE, Math.pow(best.closeness(), 3));
    signals.put(Signal.NAME_RARITY, rarity(match));
    signals.put(Signal.NAME_CONTAINED, Math.max(match.listedShare(), match.queryShare()));
    signals.put(Signal.NAME_COVERED, Math.min(match.listedShare(), match.queryShare()));
    // A group's entry may hold its members' names as aliases, but rarely as its primary name.
    signals.put(Signal.NAME_PRIMARY, (bestOfUk[0] + bestOfUs[0]) / 2);
    signals.put(Signal.NAME_FURTHER_ALIASES, further(Math.min(alike(bestOfUk), alike(bestOfUs))));
    signals.put(
        Signal.NAME_POOLED,
        Math.min(uk.primaryWords.shareIn(us.nameWords), us.primaryWords.shareIn(uk.nameWords)));
    signals.put(Signal.NAME_CONFLICT, match.conflict());
    signals.put(
        Signal.NAME_OF_A_PART, namesAPart(best.uk, us) || namesAPart(best.us, uk) ? 1.0 : 0);
    signals.put(Signal.NAME_NUMBER_CONFLICT, match.numberConflict() ? 1.0 : 0);
    signals.put(Signal.NAME_LEGAL_FORM_CONFLICT, match.legalFormConflict() ? 1.0 : 0);
    // The tables show the primary names, so a reason that speaks of others must name them.
    boolean primary =
        best.uk.equals(uk.strongNames.get(0)) && best.us.equals(us.strongNames.get(0));
    Fit told = best;
    return Optional.of(
        new Finding(
            best.uk.text(),
            best.us.text(),
            signals,
            () ->
                match.reason()
                    + (primary ? "" : " (as " + told.uk.text() + " / " + told.us.text() + ")")));
  }

  Optional<Finding> weak(Profile uk, Profile us) {
    return Stream.of(
            fits(uk.weakNames, us.weakNames),
            fits(uk.weakNames, us.strongNames),
            fits(uk.strongNames, us.weakNames))
        .flatMap(Optional::stream)
        .filter(fit -> fit.closeness() >= ALIKE)
        .max(Comparator.comparingDouble(Fit::worth))
        .flatMap(
            fit ->
                Finding.of(
                    fit.uk.text(),
                    fit.us.text(),
                    Signal.WEAK_ALIAS,
                    rarity(fit.match),
                    "a weak alias agrees"));
  }

  private record Fit(ParsedName uk, ParsedName us, NameMatch match) {
    /**
     * The score alone is near 1 for all names that could be one, also a parent's and its unit's.
     */
    double closeness() {
      return match.score() * Math.sqrt(match.listedShare() * match.queryShare());
    }

    /** Of two pairs that fit equally, the fuller names say more than an acronym. */
    double worth() {
      return closeness() + 0.3 * rarity(match);
    }
  }

  private Optional<Fit> fits(List<ParsedName> uk, List<ParsedName> us) {
    return Best.of(uk, us, (one, other) -> fit(one, other).worth())
        .map(best -> fit(best.uk(), best.us()));
  }

  private Fit fit(ParsedName uk, ParsedName us) {
    return new Fit(uk, us, matcher.compare(us, uk));
  }

  private static boolean namesAPart(ParsedName name, Profile other) {
    return name.namesAPart() && other.strongNames.stream().noneMatch(ParsedName::namesAPart);
  }

  private static double rarity(NameMatch match) {
    return Math.min(1, match.sharedInformation() / FULL_RARITY);
  }

  private static long alike(double[] scores) {
    return Arrays.stream(scores).filter(score -> score >= ALIKE).count();
  }

  private static double further(long alike) {
    return Math.min(MOST_FURTHER_ALIASES, Math.max(0, alike - 1)) / (double) MOST_FURTHER_ALIASES;
  }
}
