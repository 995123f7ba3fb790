package dev.crosslist.lists.ftm;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.struct;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.ftm.FlatExport;
import dev.crosslist.ftm.FlatExport.Piece;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.ftm.FtmNames;
import dev.crosslist.ftm.PartyReader;
import dev.crosslist.ftm.PartySchema;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.ListFormat;
import dev.crosslist.lists.ListReading;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.Rejection;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** FollowTheMoney entities, one on each line, flat or nested, under a code of the user's. */
public record FtmLines(String source) implements ListFormat {
  private static final Pattern ENTITY_FIELDS = Pattern.compile("\"(?:schema|properties)\"\\s*:");

  private record Keyed(String key, @Serialized Piece piece) {}

  @Override
  public String name() {
    return "FollowTheMoney JSON lines";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.text().startsWith("{") && ENTITY_FIELDS.matcher(head.text()).find();
  }

  @Override
  public boolean isUnlimited() {
    return true;
  }

  @Override
  public Dataset<Row> read(ListReading reading) {
    String file = reading.files().main().name();
    Dataset<Row> pieces =
        reading.split(
            (files, notes) -> new Pieces(files.main(), notes),
            Keyed.class,
            piece -> new Keyed(piece.joinKey(), piece),
            "key");
    Dataset<Row> byOwner =
        Frames.flatMapGroups(
                pieces,
                col("key"),
                Keyed.class,
                Keyed.class,
                group ->
                    FlatExport.resolve(group.stream().map(Keyed::piece).toList()).stream()
                        .map(piece -> new Keyed(piece.ownerId(), piece))
                        .toList())
            .groupBy("key")
            .agg(collect_list(struct("key", "piece")));
    return reading.parse(
        byOwner,
        (group, notes) -> {
          List<Piece> own =
              group.<Row>getList(1).stream()
                  .map(row -> RowCodec.of(Keyed.class).fromRow(row).piece())
                  .toList();
          long line =
              own.stream()
                  .filter(piece -> piece.property() == null)
                  .mapToLong(Piece::line)
                  .min()
                  .orElse(0);
          return FlatExport.assemble(own, notes::count)
              .flatMap(entity -> party(entity, new Place(file, line), notes))
              .stream()
              .toList();
        });
  }

  /** Empty where nothing could find the party: it has no name and no number. */
  private Optional<Party> party(FtmEntity entity, Place place, Notes notes) {
    PartyType type =
        PartySchema.of(entity)
            .flatMap(PartySchema::type)
            .orElseGet(() -> PartySchema.typeByNames(entity, entity));
    Party party = PartyReader.read(entity, type, source, notes::count);
    if (party.primaryName().fullName().equals(entity.id())
        && party.idDocuments().isEmpty()
        && FtmNames.of(entity, type).isEmpty()) {
      notes.count("entity left out, as it has no name and no number", entity.id());
      notes
          .rejections()
          .addUncounted(
              Rejection.of(
                  place,
                  entity.id(),
                  "the entity has no name and no number",
                  entity.json().toString()));
      return Optional.empty();
    }
    return Optional.of(party);
  }

  /** Streams the file. The list's date is the last on which any entity was seen. */
  private static final class Pieces implements Cursor<Piece> {

    private final Notes notes;
    private final EntityLines lines;
    private final Deque<Piece> pending = new ArrayDeque<>();

    Pieces(Input file, Notes notes) throws IOException {

      this.notes = notes;
      this.lines = new EntityLines(file, notes);
    }

    @Override
    public @Nullable Piece next() throws IOException {
      while (pending.isEmpty()) {
        EntityLines.Line line = lines.next();
        if (line == null) {
          return null;
        }
        line.entity().lastSeen().filter(this::isLatest).ifPresent(notes::publishedOn);
        pending.addAll(FlatExport.split(line.entity(), line.text(), line.number(), notes::count));
      }
      return pending.remove();
    }

    @Override
    public void close() throws IOException {
      lines.close();
    }

    private boolean isLatest(LocalDate day) {
      LocalDate latest = notes.publicationDate();
      return latest == null || day.isAfter(latest);
    }
  }
}
