package dev.crosslist.link;

import dev.crosslist.compare.Evidence;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.link.candidates.Candidates;
import dev.crosslist.link.decisions.Rulings;
import dev.crosslist.link.entities.Ancestry;
import dev.crosslist.link.entities.Entities;
import dev.crosslist.link.entities.Lineage;
import dev.crosslist.link.entries.Entries;
import dev.crosslist.link.tfidf.TfIdf;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Finds which entries of the two lists are the same party. */
public record Linker(LinkSettings settings, Progress progress) {
  /**
   * Takes the parties by id. {@code previous} holds the parties of the run before, and has no
   * partitions if there was none.
   */
  public Links link(
      JavaPairRDD<String, Party> us,
      JavaPairRDD<String, Party> uk,
      JavaRDD<LinkedParty> previous,
      Instant now) {
    Cache cache = new Cache();
    try {
      return link(Entries.of(uk, us, cache), previous, now, cache);
    } catch (RuntimeException e) {
      cache.close();
      throw e;
    }
  }

  private Links link(Entries lists, JavaRDD<LinkedParty> previous, Instant now, Cache cache) {
    Scorer scorer = settings.scorer();
    Thresholds thresholds = scorer.thresholds();
    JavaPairRDD<String, Ancestry> lineage = Lineage.trace(previous, lists.parties().values());
    Rulings rulings = Rulings.of(settings.decisions(), lists.parties(), lineage, progress::warn);

    TfIdf tfIdf = TfIdf.fit(lists);
    Candidates.Gathered candidates = scorer.candidates(lists, tfIdf).obeying(rulings).gather();
    JavaRDD<Match> scored =
        cache.keep(
            scorer
                .score(lists, candidates.meetings(), tfIdf, rulings)
                .map(pair -> decided(pair, rulings)));
    Tally tally = Tally.of(scored, candidates.counts(), thresholds);

    JavaRDD<Match> matches =
        scored.filter(pair -> thresholds.outcome(pair.score()) == Outcome.MATCH);
    Entities entities =
        new Entities(lineage, previous.map(LinkedParty::entityId), rulings.apart(), now);
    JavaRDD<LinkedParty> parties =
        cache.keep(entities.resolve(lists, matches.flatMapToPair(Linker::links)));
    return new Links(
        matches,
        scored.filter(pair -> thresholds.outcome(pair.score()) == Outcome.REVIEW),
        parties,
        tally,
        settings.decisions().rows(),
        cache);
  }

  /** Pairs that were decided to be different never became candidates. */
  private static Match decided(Match pair, Rulings rulings) {
    return rulings
        .on(pair.ukPartyId(), pair.usPartyId())
        .map(
            decision -> {
              String note = decision.note() == null ? "" : " (" + decision.note() + ")";
              return pair.with(
                  new Evidence("decision", decision.verdict().label(), decision.note(), 0),
                  1,
                  "Decided same by an analyst" + note + ". " + pair.reason());
            })
        .orElse(pair);
  }

  private static Iterator<Tuple2<String, Link>> links(Match match) {
    return List.of(
            new Tuple2<>(
                match.ukPartyId(),
                new Link(match.usPartyId(), match.usName(), match.score(), match.reason())),
            new Tuple2<>(
                match.usPartyId(),
                new Link(match.ukPartyId(), match.ukName(), match.score(), match.reason())))
        .iterator();
  }
}
