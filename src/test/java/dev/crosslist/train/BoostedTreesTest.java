package dev.crosslist.train;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.index.names.Cascade;
import dev.crosslist.index.names.CascadeFeature;
import dev.crosslist.index.names.ObliviousTrees;
import dev.crosslist.train.BoostedTrees.Example;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoostedTreesTest {
  private final Random random = new Random(1);

  @Test
  void learnsAConjunctionAndSurvivesItsFile() {
    ObliviousTrees trees = BoostedTrees.fit(examples(3000), 4);
    Cascade fitted = new Cascade(trees, new TreeMap<>(Map.of(0.7, new Cascade.CutOffs(0, 0))));
    Cascade read = Cascade.parse(fitted.text());

    assertThat(read.text()).isEqualTo(fitted.text());
    for (Example unseen : examples(500)) {
      assertThat(read.reaching(0.75).passes(unseen.features())).isEqualTo(unseen.target() == 1);
      assertThat(read.reaching(0.6).passes(unseen.features()))
          .as("below the lowest fitted score")
          .isTrue();
    }
  }

  private List<Example> examples(int count) {
    return Stream.generate(
            () -> {
              byte[] features = new byte[CascadeFeature.values().length];
              for (int i = 0; i < features.length; i++) {
                features[i] = (byte) random.nextInt(8);
              }
              boolean high =
                  features[CascadeFeature.PAIRS.ordinal()] > 2
                      && features[CascadeFeature.COST.ordinal()] <= 4;
              return new Example(features, high ? 1 : 0, 1);
            })
        .limit(count)
        .toList();
  }
}
