package dev.crosslist.link.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crosslist.Shared;
import dev.crosslist.TestSpark;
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
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.publish.tables.LinkRow;
import dev.crosslist.settings.Configuration;
import dev.crosslist.settings.LinkConfig;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Linking on the real lists, against their labels. */
class RealLinksTest {
  private static final Progress QUIET = new Progress(line -> {});
  private static final Set<PartyType> ALL = EnumSet.allOf(PartyType.class);

  private static SanctionsList us;
  private static SanctionsList uk;
  private static Labels labels;

  @BeforeAll
  static void read() throws IOException {
    labels = Labels.read(file("labels/links.csv").input());
    us =
        Source.recognise(file("lists/2025-xml/sdn.xml"), Party.US).read(TestSpark.session(), QUIET);
    uk =
        Source.recognise(file("lists/2025-xml/UK-Sanctions-List.xml"), Party.UK)
            .read(TestSpark.session(), QUIET);
  }

  @AfterAll
  static void release() {
    Stream.of(us, uk).filter(Objects::nonNull).forEach(SanctionsList::close);
  }

  @Test
  void trainingReproducesTheShippedModel() {
    Model shipped = ModelFile.shipped();
    try (Trainer trainer =
        new Trainer(
            parties(),
            labels,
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
    try (Links links = link("model")) {
      Evaluation evaluation = evaluate(links);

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
  void tfIdfKeepsItsBaseline() {
    try (Links links = link("tfidf")) {
      assertThat(evaluate(links).figures(ALL).f1()).isGreaterThan(0.86);
    }
  }

  private static Links link(String scorer) {
    LinkSettings settings =
        LinkConfig.settings(
            Configuration.of("test", Map.of("scorer", scorer)), RealLinksTest::file);
    return new Linker(settings, QUIET).link(parties(), Set.of(), Optional.empty(), Instant.EPOCH);
  }

  private static Evaluation evaluate(Links links) {
    return Evaluation.of(labels, LinkRow.rows(links.pairs()), parties());
  }

  private static Dataset<Row> parties() {
    return SanctionsList.union(List.of(us, uk));
  }

  private static Location file(String path) {
    return Location.of(TestSpark.session(), Shared.path(path).toString());
  }
}
