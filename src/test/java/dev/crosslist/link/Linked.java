package dev.crosslist.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.TestSpark;
import dev.crosslist.compare.ModelFile;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.Input;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.link.decisions.Decisions;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.link.entities.Entity;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.link.tfidf.BirthYearBlocking;
import dev.crosslist.link.tfidf.SimilarNames;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.publish.tables.Match;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The rows of one linking of invented parties. */
record Linked(
    List<ScoredPair> pairs,
    List<Match> matches,
    List<Match> review,
    List<LinkedParty> parties,
    List<Entity> entities,
    LinkCounts counts,
    List<Decision> given,
    List<String> warnings) {
  static final ModelScorer MODEL =
      new ModelScorer(
          ModelFile.shipped(),
          new SimilarNames(0.45, new BirthYearBlocking(2), 10),
          new Thresholds(0.7, 0.01));

  static Linked of(Party... parties) {
    return after(List.of(), "", List.of(parties));
  }

  /** A later run in the same folder. */
  Linked then(String decisions, Party... parties) {
    return after(this.parties, decisions, List.of(parties));
  }

  static Linked after(List<LinkedParty> previous, String decisions, List<Party> parties) {
    return run(new LinkSettings(MODEL, decisions(decisions)), previous, parties, 1);
  }

  static Linked run(
      LinkSettings settings, List<LinkedParty> previous, List<Party> parties, int partitions) {
    Progress progress = new Progress(line -> {});
    Optional<Dataset<Row>> before =
        Optional.of(previous).filter(some -> !some.isEmpty()).map(TestSpark::clustered);
    Instant now =
        previous.stream()
            .map(LinkedParty::entitySince)
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH)
            .plusSeconds(1);
    try (Links links =
        new Linker(settings, progress)
            .link(TestSpark.parties(parties).repartition(partitions), Set.of("OWN"), before, now)) {
      List<ScoredPair> pairs = Frames.collect(links.pairs(), ScoredPair.class);
      return new Linked(
          pairs,
          view(pairs, Outcome.MATCH),
          view(pairs, Outcome.REVIEW),
          Frames.collect(links.parties(), ClusteredParty.class).stream()
              .map(ClusteredParty::linked)
              .toList(),
          Frames.collect(Entity.rows(links.parties(), Source.codes()), Entity.class),
          links.counts(),
          links.decisions(),
          progress.warnings());
    }
  }

  private static List<Match> view(List<ScoredPair> pairs, Outcome outcome) {
    return pairs.stream()
        .filter(pair -> pair.outcome() == outcome && pair.id().isBetween(Party.UK, Party.US))
        .map(Match::of)
        .toList();
  }

  static Decisions decisions(String rows) {
    return decisions("uk_id,us_id,decision,note", rows);
  }

  static Decisions decisions(String header, String rows) {
    try {
      return Decisions.read(
          new Input(
              "decisions.csv",
              () -> new ByteArrayInputStream((header + "\n" + rows).getBytes(UTF_8))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> ids(List<Match> pairs) {
    return pairs.stream().map(pair -> pair.ukId() + "=" + pair.usId()).sorted().toList();
  }

  Match match(String ukId) {
    return matches.stream().filter(match -> match.ukId().equals(ukId)).findFirst().orElseThrow();
  }

  LinkedParty party(String partyId) {
    return parties.stream()
        .filter(linked -> linked.party().partyId().equals(partyId))
        .findFirst()
        .orElseThrow();
  }

  String entityOf(String partyId) {
    return party(partyId).entityId();
  }
}
