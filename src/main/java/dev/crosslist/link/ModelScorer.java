package dev.crosslist.link;

import dev.crosslist.compare.Comparison;
import dev.crosslist.compare.ComparisonVector;
import dev.crosslist.compare.Evidence;
import dev.crosslist.compare.Model;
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
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Matches on the whole record, with learned weights. */
public record ModelScorer(Model model, SimilarNames similarNames, Thresholds thresholds)
    implements Scorer, Serializable {
  /** Competitors that cost a pair less than this, in log-odds, stay out of its reason. */
  private static final double MIN_PENALTY_IN_REASON = 1;

  /** Turns a compared pair into any number of rows. */
  public interface Handler<R> extends Serializable {
    List<R> handle(Prepared left, Prepared right, ComparisonVector comparison);
  }

  /** A party made ready for all its pairs in one task. */
  public record Prepared(ParsedParty parsed, Profile profile, TfIdf.Vectors vectors) {
    private static Prepared of(Party party, TfIdf tfIdf) {
      ParsedParty parsed = ParsedParty.of(party);
      return new Prepared(parsed, new Profile(party, parsed.names()), tfIdf.vectors(parsed));
    }
  }

  private record Unadjusted(ScoredPair pair, @Nullable ReviewRule rule) {}

  /** Computes the features of each plausible or decided candidate, for scoring and for training. */
  public static <R extends Record> Dataset<Row> compare(
      Dataset<Row> candidates,
      Dataset<Row> parties,
      Context context,
      Class<R> out,
      Handler<R> handler) {
    return PairJoin.sizedFor(parties.sparkSession(), context.tfIdf().parties())
        .compare(
            candidates,
            parties,
            out,
            party -> Prepared.of(party, context.tfIdf()),
            (left, right) ->
                Comparison.isPlausible(left.profile, right.profile)
                        || isDecided(left, right, context)
                    ? handler.handle(
                        left,
                        right,
                        new Comparison(NameMatcher.shipped()).between(left.profile, right.profile))
                    : List.of());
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
        context,
        OneToOne.Pair.class,
        (left, right, comparison) -> score(left, right, comparison, context));
  }

  @Override
  public Dataset<Row> adjust(Dataset<Row> scored, ListSizes sizes) {
    ListPriors priors = ListPriors.estimate(scored, sizes);
    return OneToOne.adjust(
        priors.applyTo(scored, model),
        ScoredPair.class,
        pair -> adjusted(pair, priors.shift(pair, model)));
  }

  private static boolean isDecided(Prepared left, Prepared right, Context context) {
    return context
        .decisions()
        .isSame(new PairId(left.parsed.party().partyId(), right.parsed.party().partyId()));
  }

  private List<OneToOne.Pair> score(
      Prepared left, Prepared right, ComparisonVector comparison, Context context) {
    double logOdds = comparison.logOdds(model);
    boolean decided = isDecided(left, right, context);
    if (!decided && logOdds < Math.min(OneToOne.MIN_LOG_ODDS, Model.logOdds(thresholds.review()))) {
      return List.of();
    }
    double score = Model.probability(logOdds);
    ScoredPair pair =
        ScoredPair.of(
            left.parsed.party(),
            right.parsed.party(),
            left.vectors.closestTo(right.vectors).cosine(),
            score,
            thresholds.outcome(score),
            comparison.reason(model),
            comparison.evidence(model));
    ReviewRule rule = decided ? null : comparison.reviewRule().orElse(null);
    return List.of(
        OneToOne.Pair.of(
            left.parsed,
            right.parsed,
            comparison.population(),
            decided ? OneToOne.MAX_LOG_ODDS : logOdds,
            new Unadjusted(pair, rule)));
  }

  private ScoredPair adjusted(OneToOne.Pair contested, double priorShift) {
    Unadjusted scored = contested.payloadAs(Unadjusted.class);
    List<Evidence> evidence = new ArrayList<>(scored.pair.evidence());
    evidence.set(0, Evidence.prior(evidence.get(0).weight() + priorShift));
    OneToOne.Competitors left = contested.left().competitors();
    OneToOne.Competitors right = contested.right().competitors();
    double penalty = model.weights(contested.population()).of(contested.features());
    if (penalty != 0) {
      evidence.add(new Evidence("rival", left.bestId(), right.bestId(), penalty));
    }
    OneToOne.Competitors strongest = left.odds() > right.odds() ? left : right;
    String competitor =
        -penalty < MIN_PENALTY_IN_REASON
            ? ""
            : "; "
                + strongest.bestId()
                + (strongest.bestLogOdds() > contested.logOdds() ? " fits better" : " also fits");
    double score = Model.probability(evidence.stream().mapToDouble(Evidence::weight).sum());
    ScoredPair pair =
        scored.pair.with(
            evidence, score, thresholds.outcome(score), scored.pair.reason() + competitor);
    return scored.rule != null && pair.outcome() == Outcome.MATCH
        ? pair.overruled("rule", Outcome.REVIEW, "to review, as " + scored.rule.cause())
        : pair;
  }
}
