package dev.crosslist.ftm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.crosslist.party.Address;
import dev.crosslist.party.AircraftInfo;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.VesselInfo;
import dev.crosslist.snapshot.Edition;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Describes one entity of a run, with what all its listings say. Its {@code datasets} are the
 * lists' codes, and its {@code referents} the party ids.
 */
public final class EntityWriter {
  public static final String FILE = "entities.ftm.json";

  private final Edition edition;
  private final List<Party> parties;
  private final PartyType type;
  private final FtmEntity entity;

  private EntityWriter(List<LinkedParty> listings, Edition edition) {
    this.edition = edition;
    this.parties = edition.sorted(listings).stream().map(LinkedParty::party).toList();
    boolean untyped = parties.stream().allMatch(EntityWriter::isUntyped);
    this.type = untyped ? PartyType.ENTITY : parties.get(0).entityType();
    PartySchema schema = untyped ? PartySchema.LEGAL_ENTITY : PartySchema.of(type);
    this.entity =
        FtmEntity.create(
            listings.get(0).entityId(), schema.label(), parties.get(0).primaryName().fullName());
    parties.forEach(this::addProperties);
    ObjectNode json = entity.json();
    parties.stream().map(Party::source).distinct().forEach(json.putArray("datasets")::add);
    parties.stream().map(Party::partyId).forEach(json.putArray("referents")::add);
    json.put("target", true)
        .put("first_seen", timestamp(listings.get(0).entitySince()))
        .put("last_seen", timestamp(edition.startedAt()));
  }

  /** Without nested entities. The run's earliest list gives the caption and the schema. */
  public static FtmEntity flat(List<LinkedParty> listings, Edition edition) {
    return new EntityWriter(listings, edition).entity;
  }

  /** Also with a sanction for each listing, and with its documents and wallets. */
  public static FtmEntity nested(List<LinkedParty> listings, Edition edition) {
    EntityWriter writer = new EntityWriter(listings, edition);
    writer.parties.forEach(writer::addNested);
    return writer.entity;
  }

  private void addProperties(Party party) {
    party.names().forEach(name -> entity.add(FtmNames.property(name), name.fullName()));
    party.idDocuments().forEach(this::addNumber);
    party.addresses().stream()
        .filter(
            address ->
                !address.text().equals(address.country())
                    || Countries.code(address.text()).isEmpty())
        .forEach(address -> entity.add("address", address.text()));
    entity
        .addAll("country", CountryCodes.of(party.addresses().stream().map(Address::country)))
        .addAll("program", party.programs())
        .addAll("topics", topics(party))
        .add("notes", party.remarks())
        .addAll("notes", party.details(Detail.REASONS))
        .add("createdAt", Objects.toString(party.listedOn(), null));
    switch (type) {
      case INDIVIDUAL -> addPerson(party);
      case ENTITY -> addOrganisation(party);
      case VESSEL -> addVessel(party);
      case AIRCRAFT -> addAircraft(party);
    }
  }

  private void addNumber(Identifier id) {
    FtmNumbers.property(id.idType(), type)
        .ifPresentOrElse(
            property ->
                entity.add(property, (property.equals("imoNumber") ? "IMO" : "") + id.idNumber()),
            () -> entity.add("notes", id.idType().label() + ": " + id.idNumber()));
  }

  private void addOrganisation(Party party) {
    entity.addAll("country", CountryCodes.of(party.nationalities().stream()));
    addDetails(party, "website", "email", "phone", "legalForm");
  }

  private void addPerson(Party party) {
    Name name = party.primaryName();
    if (!name.givenNames().isEmpty() && !name.lastName().isEmpty()) {
      entity.add("firstName", name.givenNames()).add("lastName", name.lastName());
    }
    party.birthDates().forEach(date -> entity.addAll("birthDate", dates(date.iso())));
    String genders = requireNonNullElse(party.gender(), "").toLowerCase(Locale.ROOT);
    entity
        .addAll("birthPlace", party.placesOfBirth())
        .addAll("nationality", CountryCodes.of(party.nationalities().stream()))
        .addAll("citizenship", CountryCodes.of(party.citizenships().stream()))
        .addAll("gender", List.of(StringUtils.split(genders, "; ")))
        .add("title", party.title());
    addDetails(party, "position", "website", "email", "phone");
  }

  private void addVessel(Party party) {
    VesselInfo vessel = party.vesselInfo();
    if (vessel != null) {
      entity
          .add("type", vessel.vesselType())
          .addAll("flag", CountryCodes.of(Stream.of(vessel.vesselFlag())))
          .add("tonnage", vessel.vesselTonnage())
          .add("grossRegisteredTonnage", vessel.vesselGrt())
          .add("callSign", vessel.vesselCallSign());
    }
    entity.addAll("pastFlags", CountryCodes.of(party.details(Detail.FORMER_FLAG).stream()));
    party.details(Detail.YEAR_BUILT).forEach(year -> entity.addAll("buildDate", dates(year)));
  }

  private void addAircraft(Party party) {
    AircraftInfo aircraft = party.aircraftInfo();
    if (aircraft != null) {
      entity
          .add("model", aircraft.aircraftType())
          .add("manufacturer", aircraft.aircraftManufacturer());
    }
  }

  private void addDetails(Party party, String... properties) {
    for (String property : properties) {
      entity.addAll(property, party.details(requireNonNull(PartyReader.DETAILS.get(property))));
    }
  }

  private void addNested(Party party) {
    entity.nest(
        "sanctions",
        describing("Sanction", party.partyId() + "-sanction", party.source())
            .add("authority", party.source())
            .add("authorityId", party.partyId().substring(party.source().length() + 1))
            .addAll("program", party.programs())
            .addAll("reason", party.details(Detail.REASONS))
            .addAll("provisions", party.details(Detail.SANCTION))
            .add("listingDate", Objects.toString(party.listedOn(), null)));
    if (type == PartyType.VESSEL || type == PartyType.AIRCRAFT) {
      return; // Only a legal entity can hold a document or a wallet.
    }
    for (int i = 0; i < party.idDocuments().size(); i++) {
      Identifier id = party.idDocuments().get(i);
      String nestedId = party.partyId() + "-number-" + i;
      if (id.idType() == IdKind.WALLET) {
        entity.nest(
            "cryptoWallets",
            describing("CryptoWallet", nestedId, id.idNumber()).add("publicKey", id.idNumber()));
      } else if (id.idType() != IdKind.LIST_REFERENCE) {
        entity.nest(
            "identification",
            describing(
                    id.idType() == IdKind.PASSPORT ? "Passport" : "Identification",
                    nestedId,
                    id.idNumber())
                .add("number", id.idNumber())
                .add("type", id.idType().label())
                .addAll("country", CountryCodes.of(Stream.of(id.country())))
                .addAll("startDate", dates(id.issueDate()))
                .addAll("endDate", dates(id.expiryDate())));
      }
    }
  }

  private FtmEntity describing(String schema, String id, String caption) {
    return FtmEntity.create(id, schema, caption)
        .add(requireNonNull(NestedFacts.HOLDERS.get(schema)), entity.id());
  }

  /** A party that came with topics keeps them, so that a politician does not become sanctioned. */
  private List<String> topics(Party party) {
    List<String> own = party.details(PartyReader.TOPIC);
    if (!own.isEmpty()) {
      return own;
    }
    return List.of(
        switch (edition.list(party.source()).kind()) {
          case SANCTIONS -> "sanction";
          case EXPORT_CONTROLS -> "export.control";
          case WATCHLIST -> "poi";
        });
  }

  /** Whether its type is a guess, and it has no fact that a LegalEntity could not hold. */
  private static boolean isUntyped(Party party) {
    return !party.details(Detail.TYPE_GUESSED_FROM).isEmpty()
        && party.birthDates().isEmpty()
        && party.idDocuments().stream().noneMatch(id -> id.idType() == IdKind.COMPANY_IMO);
  }

  /** FollowTheMoney has no ranges of dates, so one becomes each of its years. */
  private static List<String> dates(@Nullable String text) {
    DateSpan span = text == null ? null : DateSpan.parse(text).orElse(null);
    if (span == null) {
      return List.of();
    }
    return span.iso().contains("/")
        ? IntStream.rangeClosed(span.from().getYear(), span.to().getYear())
            .mapToObj(Integer::toString)
            .toList()
        : List.of(span.iso());
  }

  /** In UTC, to the second and without a zone, as OpenSanctions writes it. */
  private static String timestamp(Instant time) {
    return StringUtils.chop(time.truncatedTo(ChronoUnit.SECONDS).toString());
  }
}
