package dev.crosslist.train;

import dev.crosslist.index.names.CascadeFeature;
import dev.crosslist.index.names.ObliviousTrees;
import dev.crosslist.index.names.ObliviousTrees.Split;
import dev.crosslist.index.names.ObliviousTrees.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Real AdaBoost (Schapire and Singer, 1999) of oblivious trees, which MLlib lacks. Its exponential
 * loss weighs the worst misses most, which is what a cascade needs. With P and N the weights of a
 * leaf's positive and negative examples, each plus a smoothing term, a level takes the split with
 * the least sum of √(P N), and a leaf's value is ½ ln(P / N).
 */
final class BoostedTrees {
  private static final double LEARNING_RATE = 0.7;
  private static final double SMOOTHING = 10;
  private static final int VALUES = CascadeFeature.MAX + 1;

  /** By feature, then by example. */
  private final byte[][] columns;

  private final List<Example> examples;
  private final double[] estimates;
  private final double[] positives;
  private final double[] negatives;
  private final int[] leaves;

  /** {@code target} is from 0 to 1. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Example(byte[] features, double target, double weight) {}

  private record Choice(Split split, double loss) {}

  private BoostedTrees(List<Example> examples) {
    this.examples = examples;
    this.columns = new byte[CascadeFeature.values().length][examples.size()];
    for (int i = 0; i < examples.size(); i++) {
      for (int feature = 0; feature < columns.length; feature++) {
        columns[feature][i] = examples.get(i).features[feature];
      }
    }
    this.estimates = new double[examples.size()];
    this.positives = new double[examples.size()];
    this.negatives = new double[examples.size()];
    this.leaves = new int[examples.size()];
  }

  static ObliviousTrees fit(List<Example> examples, int trees) {
    return new ObliviousTrees(
        Stream.generate(new BoostedTrees(examples)::nextTree).limit(trees).toList());
  }

  private Tree nextTree() {
    for (int i = 0; i < estimates.length; i++) {
      Example example = examples.get(i);
      positives[i] = example.weight * example.target * Math.exp(-estimates[i]);
      negatives[i] = example.weight * (1 - example.target) * Math.exp(estimates[i]);
      leaves[i] = 0;
    }
    List<Split> splits = new ArrayList<>();
    while (splits.size() < ObliviousTrees.DEPTH) {
      Split split =
          Stream.of(CascadeFeature.values())
              .parallel()
              .map(feature -> bestSplit(feature, 1 << splits.size()))
              .min(Comparator.comparingDouble(Choice::loss))
              .orElseThrow()
              .split;
      byte[] column = columns[split.feature().ordinal()];
      for (int i = 0; i < leaves.length; i++) {
        leaves[i] = leaves[i] << 1 | (column[i] > split.threshold() ? 1 : 0);
      }
      splits.add(split);
    }
    List<Float> values = leafValues();
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] += values.get(leaves[i]);
    }
    return new Tree(splits, values);
  }

  private Choice bestSplit(CascadeFeature feature, int leafCount) {
    byte[] column = columns[feature.ordinal()];
    double[] p = new double[leafCount * VALUES];
    double[] n = new double[leafCount * VALUES];
    for (int i = 0; i < column.length; i++) {
      p[leaves[i] * VALUES + column[i]] += positives[i];
      n[leaves[i] * VALUES + column[i]] += negatives[i];
    }
    // Cumulative sums within each leaf.
    for (int cell = 0; cell < p.length; cell++) {
      if (cell % VALUES > 0) {
        p[cell] += p[cell - 1];
        n[cell] += n[cell - 1];
      }
    }
    Choice best = new Choice(new Split(feature, 0), Double.POSITIVE_INFINITY);
    for (int threshold = 0; threshold < CascadeFeature.MAX; threshold++) {
      double loss = 0;
      for (int leaf = 0; leaf < leafCount; leaf++) {
        int below = leaf * VALUES + threshold;
        int all = leaf * VALUES + CascadeFeature.MAX;
        loss += loss(p[below], n[below]) + loss(p[all] - p[below], n[all] - n[below]);
      }
      best = loss < best.loss ? new Choice(new Split(feature, threshold), loss) : best;
    }
    return best;
  }

  /** Rounded as the model's file has them. */
  private List<Float> leafValues() {
    double[] p = new double[1 << ObliviousTrees.DEPTH];
    double[] n = new double[p.length];
    for (int i = 0; i < leaves.length; i++) {
      p[leaves[i]] += positives[i];
      n[leaves[i]] += negatives[i];
    }
    List<Float> values = new ArrayList<>();
    for (int leaf = 0; leaf < p.length; leaf++) {
      double step = Math.log((p[leaf] + SMOOTHING) / (n[leaf] + SMOOTHING)) / 2;
      values.add(Math.round(100 * LEARNING_RATE * step) / 100f);
    }
    return values;
  }

  private static double loss(double p, double n) {
    return Math.sqrt((Math.max(0, p) + SMOOTHING) * (Math.max(0, n) + SMOOTHING));
  }
}
