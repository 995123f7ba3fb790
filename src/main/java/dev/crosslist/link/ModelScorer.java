package dev.crosslist.link;

import dev.crosslist.compare.Evidence;
import dev.crosslist.compare.Findings;
import dev.crosslist.compare.Model;
import dev.crosslist.compare.Population;
import dev.crosslist.link.candidates.Candidates;
import dev.crosslist.link.decisions.Decision.Verdict;
import dev.crosslist.link.decisions.Rulings;
import dev.crosslist.link.entries.Entries;
import dev.crosslist.link.tfidf.SimilarNames;
import dev.crosslist.link.tfidf.TfIdf;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;

/** Matches on the whole record, with learned weights. */
public record ModelScorer(Model model, SimilarNames similarNames, Thresholds thresholds)
    implements Scorer {
  /** Rivals that cost a pair less than this, in log-odds, stay out of its reason. */
  private static final double WORTH_A_MENTION = 1;

  /** A pair that is scored, but whose rivals have not been heard. */
  private record Scored(Match match, Population population, double logOdds)
      implements Rivals.Contender {
    @Override
    public String ukPartyId() {
      return match.ukPartyId();
    }

    @Override
    public String usPartyId() {
      return match.usPartyId();
    }
  }

  @Override
  public Candidates candidates(Entries lists, TfIdf tfIdf) {
    return Candidates.withSimilarNames(lists, similarNames, tfIdf).andSharedKeys();
  }

  @Override
  public JavaRDD<Match> score(
      Entries lists, JavaRDD<Entries.Meeting> candidates, TfIdf tfIdf, Rulings rulings) {
    Model weights = model;
    double least = Math.min(Rivals.HOPELESS, Model.logOdds(thresholds.review()));
    JavaRDD<Scored> scored =
        Compared.all(candidates)
            .flatMap(pair -> scored(pair, weights, least, tfIdf, rulings).stream().iterator());
    return Rivals.weigh(scored).map(contest -> withRivals(contest, weights));
  }

  /** Empty below the {@code least} log-odds, unless an analyst has decided for the pair. */
  private static Optional<Scored> scored(
      Compared pair, Model model, double least, TfIdf tfIdf, Rulings rulings) {
    Findings findings = pair.findings();
    double logOdds = findings.logOdds(model);
    boolean decided =
        rulings.says(Verdict.SAME, pair.uk().party().partyId(), pair.us().party().partyId());
    if (logOdds < least && !decided) {
      return Optional.empty();
    }
    Match match =
        Match.of(
            pair.uk().party(),
            pair.us().party(),
            tfIdf.closest(pair.uk(), pair.us()).cosine(),
            Model.probability(logOdds),
            findings.reason(model),
            findings.evidence(model));
    return Optional.of(
        new Scored(match, findings.population(), decided ? Rivals.CERTAIN : logOdds));
  }

  private static Match withRivals(Rivals.Contest<Scored> contest, Model model) {
    Match match = contest.contender().match;
    double weight = model.weights(contest.contender().population).of(contest.signals());
    if (weight == 0) {
      return match;
    }
    double logOdds = match.evidence().stream().mapToDouble(Evidence::weight).sum() + weight;
    Rivals.Opposition strongest =
        contest.uk().odds() > contest.us().odds() ? contest.uk() : contest.us();
    String rival =
        -weight < WORTH_A_MENTION
            ? ""
            : "; "
                + strongest.bestPartyId()
                + (strongest.bestLogOdds() > contest.contender().logOdds
                    ? " fits better"
                    : " also fits");
    return match.with(
        new Evidence("rival", contest.uk().bestPartyId(), contest.us().bestPartyId(), weight),
        Model.probability(logOdds),
        match.reason() + rival);
  }
}
