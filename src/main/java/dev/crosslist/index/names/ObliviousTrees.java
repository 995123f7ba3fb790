package dev.crosslist.index.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A sum of oblivious decision trees over {@link CascadeFeature}s. All nodes of one level of such a
 * tree make the same test, so it is evaluated without a branch.
 */
public final class ObliviousTrees {
  public static final int DEPTH = 6;

  private static final int LEAVES = 1 << DEPTH;

  // Tree after tree.
  private final int[] features;
  private final int[] thresholds;
  private final float[] leaves;

  /** The test of one level, which holds if the feature is greater than the threshold. */
  public record Split(CascadeFeature feature, int threshold) {}

  /** A leaf's number has a bit for each split that holds, the first highest. */
  public record Tree(List<Split> splits, List<Float> leaves) {}

  public ObliviousTrees(List<Tree> trees) {
    List<Split> splits = trees.stream().flatMap(tree -> tree.splits.stream()).toList();
    this.features = splits.stream().mapToInt(split -> split.feature.ordinal()).toArray();
    this.thresholds = splits.stream().mapToInt(Split::threshold).toArray();
    this.leaves = new float[trees.size() * LEAVES];
    for (int i = 0; i < leaves.length; i++) {
      leaves[i] = trees.get(i / LEAVES).leaves.get(i % LEAVES);
    }
  }

  /** The higher, the likelier that the name scores high. */
  public float estimate(byte[] values) {
    float sum = 0;
    for (int split = 0, tree = 0; split < features.length; tree += LEAVES) {
      int leaf = 0;
      for (int level = 0; level < DEPTH; level++, split++) {
        leaf = leaf << 1 | (thresholds[split] - values[features[split]]) >>> (Integer.SIZE - 1);
      }
      sum += leaves[tree + leaf];
    }
    return sum;
  }

  /** Takes the words of each line of {@link #text}. */
  static ObliviousTrees parse(List<String[]> rows) {
    List<Tree> trees = new ArrayList<>();
    for (String[] row : rows) {
      Tree tree = new Tree(new ArrayList<>(), new ArrayList<>());
      for (int at = 1; at < 2 * DEPTH; at += 2) {
        CascadeFeature feature = CascadeFeature.valueOf(row[at].toUpperCase(Locale.ROOT));
        tree.splits.add(new Split(feature, Integer.parseInt(row[at + 1])));
      }
      for (int at = 1 + 2 * DEPTH; at < row.length; at++) {
        tree.leaves.add(Float.valueOf(row[at]));
      }
      trees.add(tree);
    }
    return new ObliviousTrees(trees);
  }

  /** A line for each tree, after the label. */
  String text(String label) {
    StringBuilder text = new StringBuilder();
    for (int tree = 0; tree < leaves.length / LEAVES; tree++) {
      text.append(label);
      for (int split = tree * DEPTH; split < (tree + 1) * DEPTH; split++) {
        String feature = CascadeFeature.values()[features[split]].name().toLowerCase(Locale.ROOT);
        text.append(' ').append(feature).append(' ').append(thresholds[split]);
      }
      for (int leaf = tree * LEAVES; leaf < (tree + 1) * LEAVES; leaf++) {
        text.append(String.format(Locale.ROOT, " %.2f", leaves[leaf]));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
