package dev.crosslist.link.tfidf;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.Sparks;
import dev.crosslist.link.pairs.ParsedParty;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.feature.HashingTF;
import org.apache.spark.ml.feature.IDF;
import org.apache.spark.ml.feature.IDFModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Makes TF-IDF vectors of cleaned names.
 *
 * <p>A document is a party, and a word is counted on each list apart and weighed by the list where
 * it is commonest. So neither many aliases nor many listings make a party's own name look common.
 */
public final class TfIdf implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Also the size of the IDF model, which is all that reaches the driver. */
  private static final int FEATURES = 1 << 20;

  private static final HashingTF TERM_COUNTS =
      new HashingTF().setNumFeatures(FEATURES).setInputCol("terms").setOutputCol("counts");

  private final Broadcast<double[]> idf;
  private final List<String> sources;
  private final long parties;

  /** Each task has its own copy, which grows to the words of its names. */
  private final Map<String, Integer> featureByWord = new ConcurrentHashMap<>();

  private TfIdf(Broadcast<double[]> idf, List<String> sources, long parties) {
    this.idf = idf;
    this.sources = sources;
    this.parties = parties;
  }

  /** Two parties' most similar names. */
  public record Closest(String leftName, String rightName, double cosine) {}

  /** Counts the given lists. Reads the column {@code words}: those of each of a party's names. */
  public static TfIdf fit(Dataset<Row> parties, List<String> sources) {
    // Each partition costs an array of all features.
    Dataset<Row> documents =
        parties
            .where(col("source").isInCollection(sources))
            .coalesce(parties.sparkSession().sparkContext().defaultParallelism())
            .selectExpr("transform(flatten(words), word -> concat(source, ' ', word)) AS terms");
    IDFModel model =
        new IDF()
            .setInputCol("counts")
            .setOutputCol("tf_idf")
            .fit(TERM_COUNTS.transform(documents));
    return new TfIdf(
        Sparks.context(parties.sparkSession()).broadcast(model.idf().toArray()),
        sources,
        model.numDocs());
  }

  /** The number of documents. */
  public long parties() {
    return parties;
  }

  public Vectors vectors(ParsedParty party) {
    return new Vectors(party);
  }

  /** The vectors of one party's names, made when they are first compared. */
  public final class Vectors {
    private final ParsedParty entry;
    private final Map<String, UnitVector> byName = new LinkedHashMap<>();

    private Vectors(ParsedParty entry) {
      this.entry = entry;
    }

    public ParsedParty entry() {
      return entry;
    }

    public Closest closestTo(Vectors right) {
      Closest best = new Closest(primaryName(), right.primaryName(), 0);
      for (Map.Entry<String, UnitVector> one : byName().entrySet()) {
        for (Map.Entry<String, UnitVector> other : right.byName().entrySet()) {
          double cosine = one.getValue().cosine(other.getValue());
          if (cosine > best.cosine) {
            best = new Closest(one.getKey(), other.getKey(), cosine);
          }
        }
      }
      return best;
    }

    private String primaryName() {
      return entry.party().primaryName().fullName();
    }

    private Map<String, UnitVector> byName() {
      if (byName.isEmpty()) {
        entry.wordsByName().forEach((name, words) -> byName.put(name, vector(words)));
      }
      return byName;
    }
  }

  UnitVector vector(List<String> words) {
    double[] weights = idf.value();
    Map<Integer, Double> tfIdf = new TreeMap<>();
    for (String word : words) {
      int feature = featureByWord.computeIfAbsent(word, unused -> feature(word, weights));
      tfIdf.merge(feature, weights[feature], Double::sum);
    }
    return UnitVector.of(tfIdf, weights);
  }

  /** The word's term on the list where it is commonest. */
  private int feature(String word, double[] weights) {
    int commonest = -1;
    for (String source : sources) {
      int term = TERM_COUNTS.indexOf(source + " " + word);
      commonest = commonest < 0 || weights[term] < weights[commonest] ? term : commonest;
    }
    return commonest;
  }
}
