package dev.crosslist.link.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crosslist.SixLists;
import dev.crosslist.compare.Feature;
import dev.crosslist.compare.Model;
import dev.crosslist.compare.ModelFile;
import dev.crosslist.compare.Population;
import dev.crosslist.engine.Progress;
import dev.crosslist.link.LinkSettings;
import dev.crosslist.link.Linker;
import dev.crosslist.link.Links;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.publish.tables.LinkRow;
import dev.crosslist.settings.Configuration;
import dev.crosslist.settings.LinkConfig;
import java.io.IOException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Linking on the real lists, against their labels. */
@Tag("slow")
class RealLinksTest {
  private static final Progress QUIET = new Progress(line -> {});
  private static final Set<PartyType> ALL = EnumSet.allOf(PartyType.class);

  private static Map<String, SanctionsList> lists = Map.of();
  private static Labels ukUs;
  private static Labels more;

  @BeforeAll
  static void read() throws IOException {
    ukUs = SixLists.labels("links.csv");
    more = SixLists.labels("more_links.csv");
    lists = SixLists.read();
  }

  @AfterAll
  static void release() {
    lists.values().forEach(SanctionsList::close);
  }

  @Test
  void trainingReproducesTheShippedModel() {
    Model shipped = ModelFile.shipped();
    try (Trainer trainer =
        new Trainer(
            six(),
            ukUs.and(more),
            LinkConfig.modelScorer(Configuration.of("test", Map.of()), shipped))) {
      Model trained = trainer.train();

      for (Population population : Population.values()) {
        assertThat(trained.weights(population).prior())
            .isCloseTo(shipped.weights(population).prior(), within(0.1));
        for (Feature feature : Feature.values()) {
          assertThat(trained.weights(population).of(feature))
              .as("%s of %s", feature, population)
              .isCloseTo(shipped.weights(population).of(feature), within(0.1));
        }
      }
    }
  }

  @Test
  void theModelFindsTheLabelledLinks() {
    try (Links links = link("model", two())) {
      Evaluation evaluation = evaluate(links, ukUs);

      assertThat(evaluation.figures(ALL).f1()).isGreaterThan(0.99);
      assertThat(evaluation.figures(ALL).precision()).isGreaterThan(0.995);
      assertThat(evaluation.figures(Set.of(PartyType.ENTITY)).f1()).isGreaterThan(0.965);
      assertThat(evaluation.figures(Set.of(PartyType.VESSEL)).f1()).isEqualTo(1);
      assertThat(evaluation.shareOfLinks(link -> link.outcome() != Outcome.REJECTED))
          .isGreaterThan(0.995);
      assertThat(links.counts().review()).isBetween(1L, 300L);
    }
  }

  @Test
  void sixListsAreLinkedAsWell() {
    try (Links links = link("model", six())) {
      Evaluation evaluation = evaluate(links, more);

      assertThat(evaluation.figures(ALL).f1()).isGreaterThan(0.985);
      assertThat(evaluation.figures(ALL).precision()).isGreaterThan(0.99);
      assertThat(evaluation.byList().values()).hasSize(4).allMatch(list -> list.f1() > 0.97);
      assertThat(evaluate(links, ukUs).figures(ALL).f1()).isGreaterThan(0.99);
      assertThat(links.counts().review()).isBetween(1L, 1000L);
    }
  }

  @Test
  void tfIdfKeepsItsBaseline() {
    try (Links links = link("tfidf", two())) {
      assertThat(evaluate(links, ukUs).figures(ALL).f1()).isGreaterThan(0.86);
    }
  }

  private static Links link(String scorer, Dataset<Row> parties) {
    LinkSettings settings =
        LinkConfig.settings(Configuration.of("test", Map.of("scorer", scorer)), path -> null);
    return new Linker(settings, QUIET).link(parties, Set.of(), Optional.empty(), Instant.EPOCH);
  }

  private static Evaluation evaluate(Links links, Labels labels) {
    return Evaluation.ofRun(labels, LinkRow.rows(links.pairs()), links.parties());
  }

  private static Dataset<Row> two() {
    return SanctionsList.union(List.of(lists.get(Party.US), lists.get(Party.UK)));
  }

  private static Dataset<Row> six() {
    return SanctionsList.union(List.copyOf(lists.values()));
  }
}
