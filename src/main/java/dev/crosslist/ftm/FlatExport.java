package dev.crosslist.ftm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Nests a flat export, where a party's sanctions, documents, addresses and relations stand on lines
 * of their own. It is a reduce-side join in three steps, none of which sees the whole file:
 *
 * <ol>
 *   <li>{@link #split} turns each line into pieces;
 *   <li>{@link #resolve} takes the pieces of one {@link Piece#joinKey}, and follows references;
 *   <li>{@link #assemble} takes the pieces of one {@link Piece#ownerId}, and gives the entity.
 * </ol>
 *
 * <p>A nested export passes through unchanged.
 */
public final class FlatExport {
  static final String OTHER_SCHEMA = "entity of a schema that is not read";

  private static final String ADDRESS = "addressEntity";

  /** A party's own properties that refer to other entities. */
  static final List<String> OUTGOING =
      Stream.concat(Stream.of(ADDRESS), NestedFacts.REFERENCES.keySet().stream().sorted()).toList();

  /**
   * An entity, or something that is to be nested in one.
   *
   * @param property the owner's property that takes it; null for the owner itself
   * @param json the entity; null where it is the one that {@code missingId} names
   * @param missingId the id of an entity that is still to be found
   * @param missingIn the property of {@code json} that takes the missing entity
   */
  public record Piece(
      String ownerId,
      long line,
      @Nullable String property,
      @Nullable String json,
      @Nullable String missingId,
      @Nullable String missingIn) {

    public String joinKey() {
      return missingId == null ? ownerId : missingId;
    }
  }

  private static final Comparator<Piece> IN_FILE_ORDER =
      Comparator.comparingLong(Piece::line)
          .thenComparing(piece -> piece.property + " " + piece.json);

  private FlatExport() {}

  /**
   * The pieces of one entity.
   *
   * @param text the line that the entity was read from
   * @param notes takes the kind and the value of whatever will not be part of a party
   */
  public static List<Piece> split(
      FtmEntity entity, String text, long line, BiConsumer<String, String> notes) {
    List<Piece> pieces = new ArrayList<>();
    String holder = NestedFacts.HOLDERS.get(entity.schema());
    List<Relation.End> ends = Relation.ends(entity);
    if (holder != null) {
      entity
          .values(holder)
          .forEach(id -> pieces.add(new Piece(id, line, entity.schema(), text, null, null)));
    }
    for (Relation.End end : ends) {
      for (String id : entity.values(end.own())) {
        entity
            .values(end.other())
            .forEach(
                other ->
                    pieces.add(new Piece(id, line, entity.schema(), text, other, end.other())));
      }
    }
    if (holder != null || !ends.isEmpty()) {
      if (pieces.isEmpty()) {
        notes.accept("entity that belongs to no party", entity.schema());
      }
      return pieces;
    }
    pieces.add(new Piece(entity.id(), line, null, text, null, null));
    if (isParty(entity)) {
      for (String property : OUTGOING) {
        entity
            .values(property)
            .forEach(id -> pieces.add(new Piece(entity.id(), line, property, null, id, null)));
      }
    } else if (PartySchema.of(entity).isPresent()) {
      notes.accept("entity that is no target, and so is not listed", entity.schema());
    } else if (!Set.of("Address", "Position").contains(entity.schema())) {
      notes.accept(OTHER_SCHEMA, entity.schema());
    }
    return pieces;
  }

  /** Fills in the entity that the pieces miss, if it is among them. */
  public static List<Piece> resolve(List<Piece> pieces) {
    if (pieces.stream().allMatch(piece -> piece.missingId == null)) {
      return pieces;
    }
    Optional<FtmEntity> found = merged(pieces).map(FlatExport::asNeighbour);
    return pieces.stream()
        .map(
            piece ->
                piece.missingId == null || found.isEmpty() ? piece : filled(piece, found.get()))
        .toList();
  }

  /** The party that owns the pieces, with the rest nested. Empty if their owner is no party. */
  public static Optional<FtmEntity> assemble(List<Piece> pieces, BiConsumer<String, String> notes) {
    Optional<FtmEntity> owner = merged(pieces);
    if (owner.isEmpty()) {
      notes.accept("reference to an entity that the file lacks", pieces.get(0).ownerId);
    }
    Optional<FtmEntity> party = owner.filter(FlatExport::isParty);
    if (party.isPresent()) {
      for (Piece piece : pieces.stream().sorted(IN_FILE_ORDER).toList()) {
        if (piece.missingId != null) {
          notes.accept("reference to an entity that the file lacks", piece.missingId);
        } else if (piece.property != null) {
          party.get().nest(piece.property, parse(piece));
        }
      }
    }
    return party;
  }

  private static boolean isParty(FtmEntity entity) {
    return entity.isTarget() && PartySchema.of(entity).isPresent();
  }

  /** Lines with one id are fragments of one entity. */
  private static Optional<FtmEntity> merged(List<Piece> pieces) {
    return pieces.stream()
        .filter(piece -> piece.property == null)
        .sorted(IN_FILE_ORDER)
        .map(FlatExport::parse)
        .reduce(FtmEntity::merge);
  }

  /** An address is needed whole, and of any other entity only what names it. */
  private static FtmEntity asNeighbour(FtmEntity entity) {
    if (entity.schema().equals("Address")) {
      return entity;
    }
    FtmEntity named =
        FtmEntity.create(entity.id(), entity.schema(), entity.caption().orElse(entity.id()));
    named.json().put("target", entity.isTarget());
    return named;
  }

  private static Piece filled(Piece piece, FtmEntity found) {
    FtmEntity whole = piece.missingIn == null ? found : parse(piece).nest(piece.missingIn, found);
    return new Piece(
        piece.ownerId, piece.line, piece.property, whole.json().toString(), null, null);
  }

  private static FtmEntity parse(Piece piece) {
    return FtmEntity.parse(requireNonNull(piece.json));
  }
}
