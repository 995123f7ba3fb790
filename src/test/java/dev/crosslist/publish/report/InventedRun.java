package dev.crosslist.publish.report;

import static dev.crosslist.AwkwardParties.MARKUP;
import static dev.crosslist.AwkwardParties.UK_FORMULA;
import static dev.crosslist.AwkwardParties.UK_KARVAN;
import static dev.crosslist.AwkwardParties.UK_MARKUP;
import static dev.crosslist.AwkwardParties.UK_VELTAROV;
import static dev.crosslist.AwkwardParties.US_KARVAN;
import static dev.crosslist.AwkwardParties.US_MARKUP;
import static dev.crosslist.AwkwardParties.US_QUILLON;
import static dev.crosslist.AwkwardParties.US_VELTAROV;

import dev.crosslist.AwkwardParties;
import dev.crosslist.TestSpark;
import dev.crosslist.compare.Evidence;
import dev.crosslist.engine.Cache;
import dev.crosslist.link.LinkCounts;
import dev.crosslist.link.Links;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Party;
import dev.crosslist.publish.changes.Change;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the report of a run whose links the test dictates. */
record InventedRun(
    List<Party> parties,
    List<ScoredPair> matches,
    List<ScoredPair> review,
    List<Change> changes,
    List<Decision> decisions) {
  static final Instant STARTED = Instant.parse("2025-04-20T17:00:00Z");

  static InventedRun of(List<Party> parties, List<ScoredPair> matches) {
    return new InventedRun(parties, matches, List.of(), List.of(), List.of());
  }

  InventedRun given(Decision... rows) {
    return new InventedRun(parties, matches, review, changes, List.of(rows));
  }

  static InventedRun awkward() {
    return new InventedRun(
        AwkwardParties.ALL,
        List.of(
            pair(
                UK_KARVAN,
                US_KARVAN,
                0.97,
                new Evidence("prior", null, null, -5),
                new Evidence("identifier", "N592667", "N-592 667", 8),
                new Evidence("birth_date", "1963-04-12", "1964-04-12", -2),
                new Evidence("shoe_size", "<i>44</i>", null, 2.5)),
            pair(UK_MARKUP, US_MARKUP, 0.91, new Evidence("name", MARKUP, "<b>Zorvex</b>", 0.91))),
        List.of(pair(UK_FORMULA, US_QUILLON, 0.3), pair(UK_VELTAROV, US_VELTAROV, 0.6)),
        List.of(
            new Change(Change.Kind.ADDED, "UK-RUS0002", MARKUP, List.of(), null),
            new Change(
                Change.Kind.AMENDED, "US-5", "Andres ORTEGA LUJAN", List.of("birth_dates"), null)),
        List.of());
  }

  static ScoredPair pair(Party uk, Party us, double score, Evidence... evidence) {
    String name = uk.primaryName().fullName();
    return ScoredPair.of(
        uk,
        us,
        score,
        score,
        score < 0.8 ? Outcome.REVIEW : Outcome.MATCH,
        "Named " + name,
        List.of(evidence));
  }

  Path write(Path folder) throws IOException {
    Path file = folder.resolve(Report.FILE);
    LinkCounts tally =
        new LinkCounts(
            Map.of(),
            Map.of(),
            review.size(),
            new Thresholds(0.8, 0.1),
            Collections.nCopies(LinkCounts.SCORE_BINS, 3L));
    Links links =
        new Links(
            TestSpark.frame(
                Stream.concat(matches.stream(), review.stream()).toList(), ScoredPair.class),
            TestSpark.clustered(linked()),
            tally,
            decisions,
            new Cache());
    Report.write(
        new ReportInput(
            STARTED,
            List.of(list(Party.US, null), list(Party.UK, LocalDate.of(2025, 4, 14))),
            List.of("Unknown country " + MARKUP),
            links,
            STARTED.minus(Duration.ofDays(7)),
            TestSpark.frame(changes, Change.class)),
        Location.of(TestSpark.session(), file.toString()));
    return file;
  }

  /** An entity takes the id of its UK party. */
  private List<LinkedParty> linked() {
    Map<String, ScoredPair> matchOf = new HashMap<>();
    matches.forEach(
        match -> List.of(match.leftId(), match.rightId()).forEach(id -> matchOf.put(id, match)));
    return parties.stream().map(party -> linked(party, matchOf.get(party.partyId()))).toList();
  }

  private static LinkedParty linked(Party party, ScoredPair match) {
    if (match == null) {
      return LinkedParty.of(party, List.of(), party.partyId(), STARTED);
    }
    String other = party.source().equals(Party.UK) ? match.rightId() : match.leftId();
    Link link = new Link(other, other, match.score(), match.reason());
    return LinkedParty.of(party, List.of(link), match.leftId(), STARTED);
  }

  private ListInfo list(String source, LocalDate published) {
    long count = parties.stream().filter(party -> party.source().equals(source)).count();
    return new ListInfo(
        source,
        "file:/lists/" + source,
        "XML",
        "00",
        published,
        count,
        Map.of(),
        Map.of(),
        ListKind.SANCTIONS,
        false);
  }
}
