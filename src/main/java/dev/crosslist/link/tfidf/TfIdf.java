package dev.crosslist.link.tfidf;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import dev.crosslist.engine.Sparks;
import dev.crosslist.link.pairs.ParsedParty;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.feature.HashingTF;
import org.apache.spark.ml.feature.IDF;
import org.apache.spark.ml.feature.IDFModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Makes TF-IDF vectors of cleaned names. It is fitted on all lists, each name being a document.
 *
 * @param names the number of documents
 */
public record TfIdf(Broadcast<double[]> idf, long names) implements Serializable {
  /** Also the size of the IDF model, which is all that reaches the driver. */
  private static final int FEATURES = 1 << 20;

  private static final HashingTF TERM_COUNTS =
      new HashingTF().setNumFeatures(FEATURES).setInputCol("name").setOutputCol("counts");

  /** Two parties' most similar names. */
  public record Closest(String leftName, String rightName, double cosine) {}

  /** Reads the column {@code words}: the words of each of a party's names. */
  public static TfIdf fit(Dataset<Row> parties) {
    Dataset<Row> counts = TERM_COUNTS.transform(parties.select(explode(col("words")).as("name")));
    IDFModel model = new IDF().setInputCol("counts").setOutputCol("tf_idf").fit(counts);
    return new TfIdf(
        Sparks.context(parties.sparkSession()).broadcast(model.idf().toArray()), model.numDocs());
  }

  public Closest closest(ParsedParty left, ParsedParty right) {
    Closest best =
        new Closest(
            left.party().primaryName().fullName(), right.party().primaryName().fullName(), 0);
    Map<String, UnitVector> theirs = vectors(right);
    for (Map.Entry<String, UnitVector> one : vectors(left).entrySet()) {
      for (Map.Entry<String, UnitVector> other : theirs.entrySet()) {
        double cosine = one.getValue().cosine(other.getValue());
        if (cosine > best.cosine) {
          best = new Closest(one.getKey(), other.getKey(), cosine);
        }
      }
    }
    return best;
  }

  UnitVector vector(List<String> words) {
    double[] weights = idf.value();
    Map<Integer, Double> tfIdf = new TreeMap<>();
    for (String word : words) {
      int feature = TERM_COUNTS.indexOf(word);
      tfIdf.merge(feature, weights[feature], Double::sum);
    }
    return UnitVector.of(tfIdf, weights);
  }

  private Map<String, UnitVector> vectors(ParsedParty party) {
    Map<String, UnitVector> vectors = new LinkedHashMap<>();
    party.wordsByName().forEach((name, words) -> vectors.put(name, vector(words)));
    return vectors;
  }
}
