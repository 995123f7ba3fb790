package dev.crosslist.publish;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.min;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Inline;
import dev.crosslist.files.Text;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.link.entities.PreviousRunMatcher;
import dev.crosslist.lists.Rejections;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.Detail;
import dev.crosslist.publish.tables.RejectedRow;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOSupplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what the previous run published of a record that is rejected now, so that damage never
 * reads as a delisting.
 *
 * <p>A rejected record is traced to its party by its reference, or by a name in its text. One that
 * cannot be traced may be that of any missing party, so all of those are kept. That holds only when
 * it is first seen: a record that stays broken does not hold up later delistings.
 *
 * @param previous the rows of {@link ClusteredParty} that {@code folder} holds
 */
public record CarryOver(
    Location folder,
    FolderContents contents,
    Dataset<Row> previous,
    Cache cache,
    Progress progress) {
  private record Explained(int clue) {}

  private record Restored(@Inline PartyRecord record, boolean whole) {}

  private record Tally(String entityType, boolean whole, long count, String example) {}

  private record Successor(String previousId, @Nullable String partyId) {}

  /** The lists with what is carried over. One without rejected records costs nothing. */
  public List<SanctionsList> applyTo(List<SanctionsList> lists) {
    return Jobs.results(
        lists.stream()
            .<IOSupplier<SanctionsList>>map(
                list ->
                    () ->
                        list.rejected().isEmpty()
                                || contents
                                    .previous()
                                    .flatMap(run -> run.input(list.info().source()))
                                    .isEmpty()
                            ? list
                            : applyTo(list))
            .toList());
  }

  private SanctionsList applyTo(SanctionsList list) throws IOException {
    Dataset<Row> restored = cache.persist(restore(cache.persist(losses(list)), list));
    List<Tally> tallies =
        Frames.collect(
            restored
                .groupBy("entity_type", "whole")
                .agg(count("*").as("count"), min("party_id").as("example")),
            Tally.class);
    if (tallies.isEmpty()) {
      return list;
    }

    progress.warn(
        "the %s list has rejected records, so what the previous run published is carried over for %s of its parties, such as %s. They are still screened, and have the detail \"%s\""
            .formatted(
                list.info().source(),
                Text.count(tallies.stream().mapToLong(Tally::count).sum()),
                tallies.stream().map(Tally::example).sorted().findFirst().orElseThrow(),
                Detail.CARRIED_OVER));
    Dataset<Row> parties =
        list.parties()
            .join(
                Frames.unbounded(restored.select("party_id")),
                new String[] {"party_id"},
                "left_anti")
            .union(restored.drop("whole"));
    return new SanctionsList(
        list.info()
            .withCarriedOver(
                tallies.stream()
                    .filter(Tally::whole)
                    .collect(Collectors.toMap(Tally::entityType, Tally::count))),
        cache.persist(parties),
        list.rejected());
  }

  /** Returns rows of {@link Loss}. */
  private Dataset<Row> losses(SanctionsList list) {
    String source = list.info().source();
    Dataset<Row> own =
        Frames.filter(previous, ClusteredParty.class, old -> old.party().source().equals(source));
    Dataset<Row> successors =
        Frames.map(
            PreviousRunMatcher.match(own, list.parties()),
            PreviousRunMatcher.PreviousParty.class,
            Successor.class,
            old -> new Successor(old.history().previousId(), old.partyId()));
    Dataset<Row> versions =
        Frames.map(own, ClusteredParty.class, PartyRecord.class, old -> PartyRecord.of(old.party()))
            .selectExpr("party_id AS previous_id", "party AS before")
            .join(Frames.unbounded(successors), "previous_id")
            .join(
                Frames.unbounded(
                    list.parties().selectExpr("party_id AS previous_id", "true AS taken")),
                new String[] {"previous_id"},
                "left")
            .join(
                Frames.unbounded(list.parties().selectExpr("party_id", "party AS now")),
                new String[] {"party_id"},
                "left")
            .selectExpr("before", "now", "taken IS NOT NULL AS id_is_taken");
    return Frames.filter(versions, Loss.class, loss -> !loss.names().isEmpty());
  }

  /**
   * Returns rows of {@link Restored}. What reaches the driver is bounded by the rejected records.
   */
  private Dataset<Row> restore(Dataset<Row> losses, SanctionsList list) throws IOException {
    List<Loss.Clue> clues = list.rejected().stream().map(Loss.Clue::of).toList();
    Set<Explained> explained =
        Set.copyOf(
            Frames.collect(
                Frames.flatMap(
                        losses,
                        Loss.class,
                        Explained.class,
                        loss -> loss.explainedBy(clues).stream().map(Explained::new).toList())
                    .distinct(),
                Explained.class));
    Set<String> seenBefore =
        explained.size() == clues.size() ? Set.of() : textsRejectedBefore(list.info().source());

    List<Loss.Clue> untraced = new ArrayList<>();
    List<Loss.Clue> untracedAndNew = new ArrayList<>();
    for (int i = 0; i < clues.size(); i++) {
      if (!explained.contains(new Explained(i))) {
        untraced.add(clues.get(i));
        if (!seenBefore.contains(list.rejected().get(i).text())) {
          untracedAndNew.add(clues.get(i));
        }
      }
    }
    boolean someAreUnlisted = clues.size() == Rejections.MAX_KEPT;
    String idSuffix =
        "-of-" + LocalDate.ofInstant(contents.previous().orElseThrow().startedAt(), ZoneOffset.UTC);

    return Frames.flatMap(
        losses,
        Loss.class,
        Restored.class,
        loss ->
            !loss.explainedBy(clues).isEmpty()
                    || (someAreUnlisted && loss.now() == null)
                    || (loss.wasCarriedOver() ? untraced : untracedAndNew)
                        .stream().anyMatch(loss::mayBe)
                ? List.of(new Restored(PartyRecord.of(loss.restored(idSuffix)), loss.now() == null))
                : List.of());
  }

  private Set<String> textsRejectedBefore(String source) throws IOException {
    if (!contents.isComplete()) {
      return Set.of();
    }
    Dataset<Row> rejected =
        Published.open(previous.sparkSession(), folder).table(TableName.REJECTED);
    return Frames.collect(rejected.where(col("source").equalTo(source)), RejectedRow.class).stream()
        .map(RejectedRow::text)
        .collect(Collectors.toSet());
  }
}
