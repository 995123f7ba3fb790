package dev.crosslist.screen;

import dev.crosslist.screen.index.Fit;
import dev.crosslist.screen.index.ListedName;
import dev.crosslist.screen.numbers.NumberIndex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a name's score, the clues and a number into the score of a hit. */
record HitScoring(Query query, double alertThreshold) {
  private static final double WEAK_ALIAS = 0.78;

  /** Whoever searches for a surname wants its bearers first, though one word raises no alert. */
  private static final double WORD_OF_NAME = 0.77;

  private static final double NUMBER_UNDER_OTHER_NAME = 0.9;
  private static final double CHANCE_NUMBER = 0.5;

  /** The lowest score of a name that the best clues raise to an alert. */
  static double leastRaisedTo(double alertThreshold) {
    return Clue.SAME_COUNTRY.undo(Clue.SAME_BIRTH_DATE.undo(alertThreshold - 1 / Hit.STEPS));
  }

  Verdict byName(Fit fit) {
    ListedName name = fit.listed();
    List<Clue> clues = Clues.of(query, name.owner().party());
    boolean weakAlone = name.weak() && !clues.contains(Clue.SAME_BIRTH_DATE);
    double weight = weakAlone ? WEAK_ALIAS : 1;
    double belowAlert = alertThreshold - 1 / Hit.STEPS;
    double score = weight * weighed(fit.match().score(), clues);
    // Holding back what only the wider tiers find keeps the alerts of both searches the same.
    if (weakAlone || !fit.candidate().isPlausible()) {
      score = Math.min(score, belowAlert);
    }
    double asWord = weight * weighed(WORD_OF_NAME * fit.holdsSoleWord(), clues);
    return verdict(name, fit, null, clues, Math.max(score, Math.min(asWord, belowAlert)));
  }

  Verdict byNumber(NumberIndex.Holder holder) {
    return verdict(holder.party().names().get(0), null, holder, List.of(), holder.certainty());
  }

  /** A number alerts under any name, as ships are renamed, unless chance could explain it. */
  Verdict byNumber(NumberIndex.Holder holder, Fit fit) {
    double least =
        holder.needsName() ? CHANCE_NUMBER : NUMBER_UNDER_OTHER_NAME * holder.certainty();
    double score = least + (1 - least) * fit.match().score();
    return verdict(fit.listed(), fit, holder, List.of(), score);
  }

  /** The birth date comes last, so that its ceiling holds. */
  private static double weighed(double nameScore, List<Clue> clues) {
    double score = nameScore;
    for (int i = clues.size() - 1; i >= 0; i--) {
      score = clues.get(i).applyTo(score);
    }
    return score;
  }

  private Verdict verdict(
      ListedName name,
      @Nullable Fit fit,
      NumberIndex.@Nullable Holder holder,
      List<Clue> clues,
      double exactScore) {
    double score = Math.max(0, Hit.rounded(exactScore));
    return new Verdict(name, fit, holder, clues, score, score >= alertThreshold);
  }
}
