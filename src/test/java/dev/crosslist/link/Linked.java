package dev.crosslist.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.TestSpark;
import dev.crosslist.compare.ModelFile;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.files.Input;
import dev.crosslist.link.decisions.Decisions;
import dev.crosslist.link.entities.Entity;
import dev.crosslist.link.tfidf.BirthYearBlocking;
import dev.crosslist.link.tfidf.SimilarNames;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;

/** The rows of one linking of invented parties. */
record Linked(
    List<Match> matches,
    List<Match> review,
    List<LinkedParty> parties,
    List<Entity> entities,
    Tally tally,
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
    Function<String, JavaRDD<Party>> list =
        source ->
            TestSpark.spread(
                parties.stream().filter(party -> party.source().equals(source)).toList(),
                partitions);
    JavaRDD<LinkedParty> before =
        previous.isEmpty()
            ? Sparks.context(TestSpark.session()).emptyRDD()
            : TestSpark.spread(previous, 1);
    Instant now =
        previous.stream()
            .map(LinkedParty::entitySince)
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH)
            .plusSeconds(1);
    try (Links links =
        new Linker(settings, progress)
            .link(
                list.apply(Party.US).keyBy(Party::partyId),
                list.apply(Party.UK).keyBy(Party::partyId),
                before,
                now)) {
      return new Linked(
          links.matches().collect(),
          links.review().collect(),
          links.parties().collect(),
          Entity.rows(links.parties()).collect(),
          links.tally(),
          progress.warnings());
    }
  }

  static Decisions decisions(String rows) {
    try {
      return Decisions.read(
          new Input(
              "decisions.csv",
              () ->
                  new ByteArrayInputStream(
                      ("uk_id,us_id,decision,note\n" + rows).getBytes(UTF_8))));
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
