package dev.crosslist.link;

import dev.crosslist.compare.Comparison;
import dev.crosslist.compare.ComparisonVector;
import dev.crosslist.compare.Evidence;
import dev.crosslist.compare.Model;
import dev.crosslist.compare.Population;
import dev.crosslist.compare.Profile;
import dev.crosslist.compare.ReviewRule;
import dev.crosslist.link.blocking.Blocker;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.PairJoin;
import dev.crosslist.link.pairs.ParsedParty;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.link.tfidf.SimilarNames;
import dev.crosslist.link.tfidf.TfIdf;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Party;
import io.javalin.http.Context;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Matches on the whole record, with learned weights. */
public record ModelScorer(Model model, SimilarNames similarNames, Thresholds thresholds)
    implements Scorer, Serializable {
  /** Rivals that cost a pair less than this, in log-odds, stay out of its reason. */
  private static final double MIN_PENALTY_IN_REASON = 1;

  /** Turns a compared pair into any number of rows. */
  public interface Handler<R> extends Serializable {
    List<R> handle(ParsedParty left, ParsedParty right, ComparisonVector comparison);
  }

  private record Prepared(ParsedParty parsed, Profile profile) {
    static Prepared of(Party party) {
      ParsedParty parsed = ParsedParty.of(party);
      return new Prepared(parsed, new Profile(party, parsed.names()));
    }
  }

  private record Unadjusted(ScoredPair pair, Population population, @Nullable ReviewRule rule) {}

  /** Computes the features of each candidate, for scoring and for training. */
  public static <R extends Record> Dataset<Row> compare(
      Dataset<Row> candidates,
      Dataset<Row> parties,
      TfIdf tfIdf,
      Class<R> out,
      Handler<R> handler) {
    return PairJoin.sizedFor(parties.sparkSession(), tfIdf.names())
        .compare(
            candidates,
            parties,
            out,
            Prepared::of,
            (left, right) ->
                handler.handle(
                    left.parsed,
                    right.parsed,
                    new Comparison(NameMatcher.shipped()).between(left.profile, right.profile)));
  }

  @Override
  public Blocker.Rules blocking() {
    return new Blocker.Rules(similarNames, true);
  }

  @Override
  public boolean usesConstraints() {
    return true;
  }

  @Override
  public Dataset<Row> score(Dataset<Row> candidates, Dataset<Row> parties, Context context) {
    return compare(
        candidates,
        parties,
        context.tfIdf(),
        OneToOne.Pair.class,
        (left, right, comparison) -> score(left, right, comparison, context));
  }

  @Override
  public Dataset<Row> oneToOne(Dataset<Row> scored) {
    return OneToOne.adjust(scored, ScoredPair.class, this::adjusted);
  }

  private List<OneToOne.Pair> score(
      ParsedParty left, ParsedParty right, ComparisonVector comparison, Context context) {
    double logOdds = comparison.logOdds(model);
    boolean decided =
        context.decisions().isSame(new PairId(left.party().partyId(), right.party().partyId()));
    if (!decided && logOdds < Math.min(OneToOne.MIN_LOG_ODDS, Model.logOdds(thresholds.review()))) {
      return List.of();
    }
    double score = Model.probability(logOdds);
    ScoredPair pair =
        ScoredPair.of(
            left.party(),
            right.party(),
            context.tfIdf().closest(left, right).cosine(),
            score,
            thresholds.outcome(score),
            comparison.reason(model),
            comparison.evidence(model));
    return List.of(
        OneToOne.Pair.of(
            left.party(),
            right.party(),
            decided ? OneToOne.MAX_LOG_ODDS : logOdds,
            new Unadjusted(
                pair,
                comparison.population(),
                decided
                    ? null
                    : ReviewRule.find(comparison.population(), comparison.values()).orElse(null))));
  }

  private ScoredPair adjusted(OneToOne.Pair contested) {
    Unadjusted scored = (Unadjusted) contested.payload();
    ScoredPair pair = penalised(scored, contested);
    return scored.rule != null && pair.outcome() == Outcome.MATCH
        ? pair.overruled("rule", Outcome.REVIEW, "to review, as " + scored.rule.cause())
        : pair;
  }

  private ScoredPair penalised(Unadjusted scored, OneToOne.Pair contested) {
    ScoredPair pair = scored.pair;
    double weight = model.weights(scored.population).of(contested.features());
    if (weight == 0) {
      return pair;
    }
    double score =
        Model.probability(pair.evidence().stream().mapToDouble(Evidence::weight).sum() + weight);
    OneToOne.Rivals left = contested.leftRivals();
    OneToOne.Rivals right = contested.rightRivals();
    OneToOne.Rivals strongest = left.odds() > right.odds() ? left : right;
    String rival =
        -weight < MIN_PENALTY_IN_REASON
            ? ""
            : "; "
                + strongest.bestId()
                + (strongest.bestLogOdds() > contested.logOdds() ? " fits better" : " also fits");
    return pair.with(
        new Evidence("rival", left.bestId(), right.bestId(), weight),
        score,
        thresholds.outcome(score),
        pair.reason() + rival);
  }
}
