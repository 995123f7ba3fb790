package dev.crosslist.link.training;

import dev.crosslist.compare.Model;
import dev.crosslist.compare.Population;
import dev.crosslist.compare.ReviewRule;
import dev.crosslist.compare.Weights;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.ListSizes;
import dev.crosslist.link.ModelScorer;
import dev.crosslist.link.OneToOne;
import dev.crosslist.link.Scorer;
import dev.crosslist.link.blocking.Blocker;
import dev.crosslist.link.decisions.ResolvedDecisions;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.link.tfidf.TfIdf;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Learns a model from the candidate pairs of the labelled parties. */
public final class Trainer implements AutoCloseable {
  private final Labels labels;
  private final Thresholds thresholds;
  private final Cache cache = new Cache();
  private final Dataset<Row> parties;
  private final ListSizes sizes;
  private final Dataset<Row> pairs;

  /**
   * Takes rows of {@code PartyRecord}. The scorer's blocking and thresholds count, not its weights.
   */
  public Trainer(Dataset<Row> lists, Labels labels, ModelScorer scorer) {
    this.labels = labels;
    this.thresholds = scorer.thresholds();
    this.parties = cache.persist(Blocker.prepare(lists));
    this.sizes = ListSizes.of(parties);
    TfIdf tfIdf = TfIdf.fit(parties, sizes.sourcesExcept(Set.of()));
    Dataset<Row> candidates =
        new Blocker(scorer.blocking(), tfIdf, ResolvedDecisions.NONE).candidates(parties);
    this.pairs =
        cache.persist(
            ModelScorer.compare(
                candidates,
                parties,
                new Scorer.Context(tfIdf, ResolvedDecisions.NONE),
                OneToOne.Pair.class,
                (left, right, comparison) ->
                    List.of(Example.of(left.parsed(), right.parsed(), comparison))));
  }

  public Model train() {
    return train(labels);
  }

  /** Learns from the labels of these parties alone. */
  public Model trainOn(Predicate<String> partyId) {
    return train(labels.only(partyId));
  }

  /** Scores each labelled party's pairs with a model that has not seen its label. */
  public Evaluation crossValidate(int folds) {
    List<Evaluation.Pair> scored = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      int heldOut = fold;
      Model model = trainOn(id -> foldOf(id, folds) != heldOut);
      scored.addAll(score(model, labels.only(id -> foldOf(id, folds) == heldOut), thresholds));
    }
    return Evaluation.of(labels, scored, parties);
  }

  @Override
  public void close() {
    cache.close();
  }

  /** Which matches compete depends on the weights, so a first model is fitted without them. */
  private Model train(Labels known) {
    return fit(Example.inContext(pairs, fit(Example.alone(pairs), known), sizes, cache), known);
  }

  private static Model fit(Dataset<Row> examples, Labels known) {
    try (Cache cache = new Cache()) {
      Dataset<Row> judged =
          cache.persist(Frames.filter(examples, Example.class, pair -> known.judge(pair.id())));
      List<Weights> fitted =
          Jobs.results(
              List.of(
                  () -> Regression.fit(judged, known, Population.PEOPLE),
                  () -> Regression.fit(judged, known, Population.ORGANISATIONS)));
      return new Model(fitted.get(0), fitted.get(1));
    }
  }

  /** The true links of the tested parties, and their other pairs that are not rejected. */
  private List<Evaluation.Pair> score(Model model, Labels tested, Thresholds limits) {
    return Frames.collect(
        Frames.flatMap(
            Example.inContext(pairs, model, sizes, cache),
            Example.class,
            Evaluation.Pair.class,
            pair -> {
              double score = Model.probability(pair.logOdds(model));
              boolean ruled =
                  score >= limits.match()
                      && ReviewRule.find(pair.population(), pair.features()).isPresent();
              Outcome outcome = ruled ? Outcome.REVIEW : limits.outcome(score);
              return tested.link(pair.id())
                      || (outcome != Outcome.REJECTED && tested.judge(pair.id()))
                  ? List.of(new Evaluation.Pair(pair.leftId(), pair.rightId(), outcome, score, ""))
                  : List.of();
            }),
        Evaluation.Pair.class);
  }

  private static int foldOf(String partyId, int folds) {
    return Math.floorMod(MurmurHash3.hash32x86(partyId.getBytes(StandardCharsets.UTF_8)), folds);
  }
}
