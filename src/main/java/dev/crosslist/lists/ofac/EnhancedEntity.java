package dev.crosslist.lists.ofac;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.Text;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.TypeGuess;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.Relationship;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/** One record of the Enhanced XML. */
final class EnhancedEntity {
  private final String source;
  private final Place place;
  private final PartyBuilder party;
  private final long uid;

  static Party party(String source, Element entity, Place place, Notes notes) {

    return new EnhancedEntity(source, entity, place, notes).read(entity);
  }

  private EnhancedEntity(String source, Element entity, Place place, Notes notes) {
    this.source = source;
    this.place = place;
    this.uid = place.number("id", entity.attribute("id"));
    this.party =
        TypeGuess.builder(
            place, entity.text("generalInfo", "entityType"), notes, () -> typeGuess(entity));
  }

  private static TypeGuess typeGuess(Element entity) {
    List<String> features = entity.texts("features", "feature", "type");
    return TypeGuess.of(
        entity.texts("names", "name", "translations", "translation", "formattedFullName").stream()
            .limit(1),
        features.stream().anyMatch(label -> Strings.CI.startsWith(label, "Vessel")),
        features.contains("Birthdate"));
  }

  private Party read(Element entity) {
    entity.all("names", "name").forEach(this::name);
    entity.all("addresses", "address").forEach(this::address);
    entity.all("identityDocuments", "identityDocument").forEach(this::document);
    for (Element feature : entity.all("features", "feature")) {
      Feature.of(requireNonNullElse(feature.text("type"), "Unknown"), feature.text("value"))
          .addTo(party);
      party.detail(Detail.COMMENT, feature.text("comments"));
    }
    entity.all("relationships", "relationship").forEach(this::relationship);
    entity.all("sanctionsPrograms", "sanctionsProgram").forEach(p -> party.program(p.text()));
    entity.all("legalAuthorities", "legalAuthority").forEach(law -> party.authority(law.text()));
    entity
        .all("sanctionsTypes", "sanctionsType")
        .forEach(s -> party.detail(Detail.SANCTION, s.text()));
    for (Element list : entity.all("sanctionsLists", "sanctionsList")) {
      party.detail(Detail.LIST, list.text());
      party.listedOn(list.attribute("datePublished"));
    }
    party.title(entity.text("generalInfo", "title"));
    party.detail("Living status", entity.text("generalInfo", "livingStatus"));
    party.detail("US citizen", entity.text("generalInfo", "isUsCitizen"));
    party.detail("US person", entity.text("generalInfo", "isUsPerson"));
    Remarks.addProse(party, entity.text("generalInfo", "remarks"));
    return party.buildOfac(source, uid);
  }

  private void name(Element name) {
    AliasType type =
        party.vocabulary().aliasType(requireNonNullElse(name.text("aliasType"), "AKA"));
    AliasQuality quality = name.is("isLowQuality") ? AliasQuality.WEAK : AliasQuality.STRONG;
    for (Element translation : name.all("translations", "translation")) {
      List<NamePart> parts = new ArrayList<>();
      for (Element part : translation.all("nameParts", "namePart")) {
        String value = part.text("value");
        if (value != null) {
          parts.add(NamePart.of(requireNonNullElse(part.text("type"), "Unknown"), value));
        }
      }
      String formatted = translation.text("formattedFullName");
      List<NamePart> arranged =
          parts.isEmpty() && formatted != null
              ? Names.parse(formatted, party.type())
              : Names.arrange(parts, party);
      party.name(
          name.is("isPrimary") && translation.is("isPrimary")
              ? Name.of(AliasType.PRIMARY, quality, arranged, uid)
              : Name.of(
                  type,
                  quality,
                  arranged,
                  place.rowId(translation.attribute("id"), party.notes())));
    }
  }

  private void address(Element address) {
    AddressParts main = new AddressParts();
    for (Element translation : address.all("translations", "translation")) {
      AddressParts parts = translation.is("isPrimary") ? main : new AddressParts();
      translation
          .all("addressParts", "addressPart")
          .forEach(part -> parts.put(part.text("type"), part.text("value")));
      if (!translation.is("isPrimary")) {
        party.detail(AddressParts.OTHER_SCRIPT, Text.tidy(parts.in(null, party.notes()).text()));
      }
    }
    party.address(main.in(address.text("country"), party.notes()));
  }

  private void document(Element document) {
    String country =
        Optional.ofNullable(document.text("issuingCountry"))
            .or(
                () ->
                    Optional.ofNullable(document.text("issuingLocation"))
                        .flatMap(Countries::firstIn))
            .orElse(null);
    Feature feature =
        new Feature(
            requireNonNullElse(document.text("type"), Feature.Document.UNLABELLED),
            document.text("documentNumber"),
            country,
            date(document, "issueDate"),
            date(document, "expirationDate"));
    boolean valid = !"false".equals(document.text("isValid"));
    new Feature.Document(
            feature, document.text("issuingAuthority"), document.text("comments"), valid)
        .addTo(party);
  }

  private void relationship(Element relationship) {
    for (Element other : relationship.all("relatedEntity")) {
      String id = other.attribute("entityId");
      String partyId = id == null ? null : source + "-" + id;
      party.relationship(
          new Relationship(
              requireNonNullElse(relationship.text("type"), Remarks.LINKED_TO),
              requireNonNullElse(other.text(), requireNonNullElse(partyId, "")),
              partyId));
    }
  }

  private static @Nullable String date(Element document, String event) {
    return Period.of(
            Stream.of("fromDateBegin", "fromDateEnd", "toDateBegin", "toDateEnd")
                .map(
                    bound ->
                        Optional.ofNullable(document.text(event, bound)).flatMap(DateSpan::day)))
        .map(Period::text)
        .orElse(null);
  }
}
