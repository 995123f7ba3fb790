package dev.crosslist.link.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.compare.Model;
import dev.crosslist.compare.Population;
import dev.crosslist.compare.Weights;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Jobs;
import dev.crosslist.link.Compared;
import dev.crosslist.link.ModelScorer;
import dev.crosslist.link.Outcome;
import dev.crosslist.link.Thresholds;
import dev.crosslist.link.candidates.Candidates;
import dev.crosslist.link.entries.Entries;
import dev.crosslist.link.tfidf.TfIdf;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** Learns a model from the candidate pairs of the labelled UK parties. */
public final class Trainer implements AutoCloseable {
  private final SparkSession spark;
  private final Labels labels;
  private final Thresholds thresholds;
  private final Cache cache = new Cache();
  private final Entries lists;
  private final JavaRDD<Example> examples;

  /** Of the scorer only the routes and thresholds count, not the weights. */
  public Trainer(
      SparkSession spark,
      JavaPairRDD<String, Party> us,
      JavaPairRDD<String, Party> uk,
      Labels labels,
      ModelScorer scorer) {
    this.spark = spark;
    this.labels = labels;
    this.thresholds = scorer.thresholds();
    this.lists = Entries.of(uk, us, cache);
    Candidates candidates = scorer.candidates(lists, TfIdf.fit(lists));
    this.examples = cache.keep(Compared.all(candidates.gather().meetings()).map(Example::of));
  }

  public Model train() {
    return train(labels);
  }

  /** Scores each UK party with a model that has not seen its label. */
  public Evaluation crossValidate(int folds) {
    List<Evaluation.Pair> pairs = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      int heldOut = fold;
      Model model = train(labels.only(id -> foldOf(id, folds) != heldOut));
      Labels tested = labels.only(id -> foldOf(id, folds) == heldOut);
      Thresholds limits = thresholds;
      pairs.addAll(
          Example.withRivals(examples, model)
              .filter(pair -> tested.judge(pair.ukPartyId(), pair.usPartyId()))
              .map(pair -> scored(pair.scoredBy(model), limits))
              .filter(
                  pair ->
                      pair.outcome() != Outcome.REJECTED
                          || tested.link(pair.ukPartyId(), pair.usPartyId()))
              .collect());
    }
    return Evaluation.of(labels, pairs, lists.parties().values());
  }

  @Override
  public void close() {
    cache.close();
  }

  /** Who a pair's rivals are depends on the weights, so a first model is fitted without them. */
  private Model train(Labels known) {
    return fit(Example.withRivals(examples, fit(examples, known)), known);
  }

  private Model fit(JavaRDD<Example> pairs, Labels known) {
    List<Weights> fitted =
        Jobs.results(
            List.of(
                () -> Regression.fit(spark, pairs, known, Population.PEOPLE),
                () -> Regression.fit(spark, pairs, known, Population.ORGANISATIONS)));
    return new Model(fitted.get(0), fitted.get(1));
  }

  private static Evaluation.Pair scored(Example pair, Thresholds thresholds) {
    double score = Model.probability(pair.logOdds());
    return new Evaluation.Pair(
        pair.ukPartyId(), pair.usPartyId(), thresholds.outcome(score), score, "");
  }

  private static int foldOf(String ukPartyId, int folds) {
    return Math.floorMod(MurmurHash3.hash32x86(ukPartyId.getBytes(UTF_8)), folds);
  }
}
