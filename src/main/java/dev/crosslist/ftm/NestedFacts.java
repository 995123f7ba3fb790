package dev.crosslist.ftm;

import dev.crosslist.ids.NumbersInProse;
import dev.crosslist.ids.UnReferences;
import dev.crosslist.party.Address;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.Relationship;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the entities nested in a party say of it. They are told by their schemata, whatever property
 * holds them.
 */
final class NestedFacts {
  /** For each schema that describes a party, its property that refers to that party. */
  static final Map<String, String> HOLDERS =
      Map.of(
          "Sanction",
          "entity",
          "Identification",
          "holder",
          "Passport",
          "holder",
          "CryptoWallet",
          "holder");

  /** A party's own properties that refer to another party, with their relationship types. */
  static final Map<String, String> REFERENCES =
      Map.of("parent", "Parent company", "owner", "Owned by", "operator", "Operated by");

  final Set<String> programs = new TreeSet<>();
  final Set<String> authorities = new TreeSet<>();
  final NavigableSet<LocalDate> listingDates = new TreeSet<>();
  final List<Address> addresses = new ArrayList<>();
  final List<Identifier> identifiers = new ArrayList<>();
  final Set<Relationship> relationships = new LinkedHashSet<>();
  final Set<Detail> details = new LinkedHashSet<>();

  private final FtmEntity party;
  private final String source;
  private final BiConsumer<String, String> notes;

  NestedFacts(FtmEntity party, String source, BiConsumer<String, String> notes) {
    this.party = party;
    this.source = source;
    this.notes = notes;
    for (String property : party.properties()) {
      party.nested(property).forEach(entity -> read(property, entity));
    }
  }

  private void read(String property, FtmEntity entity) {
    switch (entity.schema()) {
      case "Sanction" -> sanction(entity);
      case "Address" -> address(entity);
      case "Passport" -> document(entity, IdKind.PASSPORT);
      case "Identification" -> document(entity, IdKind.OTHER);
      case "CryptoWallet" -> {
        String currency = entity.first("currency", "currencySymbol").orElse(null);
        entity
            .values("publicKey")
            .forEach(key -> identifiers.add(Identifier.of(IdKind.WALLET, key, currency)));
      }
      default -> {
        if (!Relation.ends(entity).isEmpty()) {
          relation(entity);
        } else if (PartySchema.of(entity).isPresent()) {
          relationship(REFERENCES.getOrDefault(property, "Linked To"), entity);
        } else {
          notes.accept(FlatExport.OTHER_SCHEMA, entity.schema());
        }
      }
    }
  }

  private void sanction(FtmEntity sanction) {
    programs.addAll(sanction.values("program", "programId"));
    authorities.addAll(sanction.values("authority"));
    sanction
        .values("listingDate", "startDate")
        .forEach(date -> DateSpan.day(date).ifPresent(listingDates::add));
    sanction.values("unscId").forEach(id -> identifiers.addAll(UnReferences.in(id)));
    detail(Detail.REASONS, sanction.values("reason"));
    detail(Detail.SANCTION, sanction.values("provisions"));
    detail("Sanction ends", sanction.values("endDate"));
  }

  private void address(FtmEntity address) {
    List<String> street = address.values("street", "street2", "postOfficeBox");
    String country = country(address);
    addresses.add(
        street.isEmpty() && address.first("full").isPresent()
            ? PartyReader.address(address.values("full").get(0), country)
            : new Address(
                street.isEmpty() ? null : String.join(", ", street),
                address.first("city").orElse(null),
                address.first("state").orElse(null),
                address.first("postalCode").orElse(null),
                country,
                address.first("region").orElse(null)));
  }

  private void document(FtmEntity document, IdKind usual) {
    String label = document.first("type").orElse(document.schema());
    for (String number : document.values("number", "passportNumber")) {
      IdKind kind =
          Labelled.find(IdKind.values(), label)
              .orElseGet(() -> NumbersInProse.kindOf(number, label, usual));
      identifiers.add(
          Identifier.of(kind, number, label)
              .issuedBy(country(document))
              .valid(
                  document.first("startDate").orElse(null),
                  document.first("endDate").orElse(null)));
    }
  }

  /** An export nests the far end of a relation, and gives the party's own end as its id. */
  private void relation(FtmEntity relation) {
    for (Relation.End end : Relation.ends(relation)) {
      if (relation.values(end.own()).contains(party.id()) || relation.nested(end.own()).isEmpty()) {
        relation.nested(end.other()).forEach(other -> relationship(end.relationshipType(), other));
      }
    }
  }

  private void relationship(String type, FtmEntity other) {
    String name = other.caption().orElse(other.id());
    if (type.equals(Detail.POSITION)) {
      details.add(new Detail(type, name));
    } else {
      boolean listed = other.isTarget() && PartySchema.of(other).isPresent();
      relationships.add(new Relationship(type, name, listed ? source + "-" + other.id() : null));
    }
  }

  private @Nullable String country(FtmEntity entity) {
    return PartyReader.countries(entity, notes, "country").stream().findFirst().orElse(null);
  }

  private void detail(String field, List<String> values) {
    values.forEach(value -> details.add(new Detail(field, value)));
  }
}
