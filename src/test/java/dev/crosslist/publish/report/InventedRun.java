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
import dev.crosslist.Invented;
import dev.crosslist.TestSpark;
import dev.crosslist.compare.Evidence;
import dev.crosslist.engine.Cache;
import dev.crosslist.link.LinkCounts;
import dev.crosslist.link.Links;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.link.entities.UnionFind;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Party;
import dev.crosslist.publish.changes.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
  static final String WATCHLIST = "OURS";
  static final String STALE = "EU";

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

  /**
   * Four lists and a watchlist. Zorvex is on three lists, and Delmar on two, with both of its
   * entries in doubt against a third. The three Tarnwicks are all in doubt against each other.
   */
  static InventedRun manyLists() {
    Party euZorvex = listed("EU-1", "Zorvex Holding", "RUS", "2022-03-15");
    Party ukZorvex = listed("UK-RUS0001", "ZORVEX HOLDING", "Russia", "2022-02-24");
    Party usZorvex = listed("US-1", "OAO ZORVEX", "SDGT", "2023-01-05");
    Party euDelmar = listed("EU-2", "Delmar Corps", "IRN", "2010-07-26");
    Party ukDelmar = listed("UK-IRN0002", "DELMAR CORPS", "Iran", "2020-12-31");
    Party usDelmar = listed("US-2", "DELMAR CORPS NAVY", "IRGC", "2011-06-23");
    Party cslTarnwick = listed("CSL-3", "Tarnwick Ltd", "EL", "2019-05-16");
    Party euTarnwick = listed("EU-3", "Tarnwick LLC", "RUS", "2024-02-23");
    Party usTarnwick = listed("US-3", "TARNWICK OOO", "SDGT", "2024-02-23");
    Party attached = listed("OURS-1", "Zorvex Confidential", "Fraud", "2001-01-01");
    Party doubted = listed("OURS-2", "Delmar Confidential", "Fraud", "2001-01-01");
    return new InventedRun(
        List.of(
            euZorvex,
            ukZorvex,
            usZorvex,
            euDelmar,
            ukDelmar,
            usDelmar,
            cslTarnwick,
            euTarnwick,
            usTarnwick,
            attached,
            doubted),
        List.of(
            pair(euZorvex, ukZorvex, 0.99),
            pair(ukZorvex, usZorvex, 0.9, new Evidence("name", "ZORVEX HOLDING", "OAO ZORVEX", 1)),
            pair(euZorvex, usZorvex, 0.82),
            pair(euDelmar, ukDelmar, 0.98),
            pair(attached, usZorvex, 0.85)),
        List.of(
            pair(euDelmar, usDelmar, 0.7),
            pair(ukDelmar, usDelmar, 0.65),
            pair(cslTarnwick, euTarnwick, 0.6),
            pair(euTarnwick, usTarnwick, 0.5),
            pair(cslTarnwick, usTarnwick, 0.4),
            pair(doubted, usDelmar, 0.3)),
        List.of(
            new Change(Change.Kind.ADDED, "EU-3", "Tarnwick LLC", List.of(), null),
            new Change(Change.Kind.ADDED, "OURS-2", "Delmar Confidential", List.of(), null),
            new Change(Change.Kind.LINKED, "EU-1", "Zorvex Holding", List.of(), "OURS-1"),
            new Change(Change.Kind.REMOVED, "GONE-1", "Once Confidential", List.of(), null)),
        List.of());
  }

  static Decision decision(String leftId, String rightId, Decision.Verdict verdict, String note) {
    return new Decision(new PairId(leftId, rightId), null, verdict, note, 2);
  }

  private static Party listed(String id, String name, String programme, String since) {
    return Invented.company(name)
        .with(facts -> facts.program(programme))
        .with(facts -> facts.listedOn(LocalDate.parse(since)))
        .as(id);
  }

  static ScoredPair pair(Party left, Party right, double score, Evidence... evidence) {
    String name = left.primaryName().fullName();
    return ScoredPair.of(
        left,
        right,
        score,
        score,
        score < 0.8 ? Outcome.REVIEW : Outcome.MATCH,
        "Named " + name,
        List.of(evidence));
  }

  Path write(Path folder) throws IOException {
    return write(folder, false, Report.MAX_BYTES);
  }

  Path write(Path folder, boolean showsWatchlists, long maxBytes) throws IOException {
    LinkCounts counts =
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
            counts,
            decisions,
            new Cache());
    List<ListInfo> lists = parties.stream().map(Party::source).distinct().map(this::list).toList();
    ReportInput input =
        new ReportInput(
            STARTED,
            lists,
            showsWatchlists,
            lists.stream()
                .filter(list -> !list.source().equals(Party.US))
                .map(list -> "lists/" + fileOf(list.source()) + ": unknown country " + MARKUP)
                .toList(),
            links,
            STARTED.minus(Duration.ofDays(7)),
            List.of(),
            TestSpark.frame(changes, Change.class));
    return Files.writeString(folder.resolve(Report.FILE), Report.html(input, maxBytes));
  }

  /** The matches join their parties, and an entity is named after its first party id. */
  private List<LinkedParty> linked() {
    UnionFind entities = new UnionFind();
    Map<String, List<Link>> links = new HashMap<>();
    for (ScoredPair match : matches) {
      entities.union(match.leftId(), match.rightId());
      Map.of(match.leftId(), match.rightId(), match.rightId(), match.leftId())
          .forEach(
              (id, other) ->
                  links
                      .computeIfAbsent(id, unused -> new ArrayList<>())
                      .add(new Link(other, other, match.score(), match.reason())));
    }
    return parties.stream()
        .map(
            party ->
                LinkedParty.of(
                    party,
                    List.copyOf(links.getOrDefault(party.partyId(), List.of())),
                    "E-" + Collections.min(entities.find(party.partyId())),
                    STARTED))
        .toList();
  }

  private ListInfo list(String source) {
    return new ListInfo(
        source,
        "file:/lists/" + fileOf(source),
        "XML",
        "00",
        source.equals(Party.US) ? null : LocalDate.of(2025, 4, 14),
        parties.stream().filter(party -> party.source().equals(source)).count(),
        Map.of(),
        Map.of(),
        source.equals(WATCHLIST) ? ListKind.WATCHLIST : Source.withCode(source, "test").kind(),
        source.equals(STALE),
        0,
        0);
  }

  private static String fileOf(String source) {
    return source.toLowerCase(Locale.ROOT) + ".xml";
  }
}
