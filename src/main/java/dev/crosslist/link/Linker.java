package dev.crosslist.link;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.link.blocking.Blocker;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.link.decisions.ResolvedDecisions;
import dev.crosslist.link.entities.Clusterer;
import dev.crosslist.link.entities.PreviousRunMatcher;
import dev.crosslist.link.tfidf.TfIdf;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Finds which entries of any number of lists are the same party. */
public record Linker(LinkSettings settings, Progress progress) {
  /**
   * Links every list with every other. The result is cached until it is closed.
   *
   * @param lists rows of {@code PartyRecord}
   * @param watchlists the codes of the lists whose entries attach to entities but never join two
   * @param previous the {@link Links#parties} of the run before, whose entity ids are kept
   */
  public Links link(
      Dataset<Row> lists, Set<String> watchlists, Optional<Dataset<Row>> previous, Instant now) {
    Cache cache = new Cache();
    try {
      return link(cache.persist(Blocker.prepare(lists)), watchlists, previous, now, cache);
    } catch (Exception e) { // Spark throws a checked exception that it does not declare.
      cache.close();
      throw e;
    }
  }

  private Links link(
      Dataset<Row> parties,
      Set<String> watchlists,
      Optional<Dataset<Row>> previous,
      Instant now,
      Cache cache) {
    Scorer scorer = settings.scorer();
    Optional<Dataset<Row>> previousRun =
        previous.map(before -> cache.persist(PreviousRunMatcher.match(before, parties)));
    ResolvedDecisions decisions =
        ResolvedDecisions.of(settings.decisions(), parties, previousRun, progress::warn);
    ListSizes sizes = ListSizes.of(parties);
    TfIdf tfIdf = TfIdf.fit(parties, sizes.sourcesExcept(watchlists));
    Blocker blocker = new Blocker(scorer.blocking(), tfIdf, decisions);
    Clusterer clusterer =
        new Clusterer(
            new Clusterer.Rules(
                Set.copyOf(decisions.pairs(Decision.Verdict.DIFFERENT)),
                scorer.usesConstraints(),
                scorer.thresholds()),
            watchlists,
            now);

    Dataset<Row> candidates = cache.persist(blocker.candidates(parties));
    Dataset<Row> scored =
        cache.persist(scorer.score(candidates, parties, new Scorer.Context(tfIdf, decisions)));
    Dataset<Row> links = cache.persist(decisions.applyTo(scorer.adjust(scored, sizes)));
    Clusterer.Result entities = clusterer.cluster(parties, links, previousRun, cache);

    LinkCounts counts =
        LinkCounts.of(
            entities.pairs(), links, Blocker.countByRule(candidates), scorer.thresholds());
    return new Links(entities.pairs(), entities.parties(), counts, decisions.all(), cache);
  }
}
