package dev.crosslist.publish.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.party.Address;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.jspecify.annotations.Nullable;

/**
 * A column of {@code parties}, by what it says about the party. The order of its values, a list's
 * own row ids and its own labels are left out: they change without anybody being amended.
 */
public record PartyField(String name, Function<Party, List<?>> values) {
  public static final List<PartyField> COLUMNS =
      List.of(
          one("uk_id", Party::ukId),
          one("uk_group_id", Party::ukGroupId),
          one("entity_type", party -> party.entityType().label()),
          new PartyField("programs", Party::programs),
          new PartyField("legal_authorities", Party::legalAuthorities),
          one("primary_name", party -> party.primaryName().fullName()),
          each(
              "aliases",
              Party::aliases,
              name -> List.of(name.aliasType(), name.aliasQuality(), name.fullName())),
          each("addresses", Party::addresses, Address::text),
          each(
              "id_documents",
              Party::idDocuments,
              id ->
                  Arrays.asList(
                      id.idType(), id.idNumber(), id.country(), id.issueDate(), id.expiryDate())),
          new PartyField("dates_of_birth", Party::datesOfBirth),
          new PartyField("places_of_birth", Party::placesOfBirth),
          new PartyField("nationalities", Party::nationalities),
          new PartyField("citizenships", Party::citizenships),
          one("title", Party::title),
          one("gender", Party::gender),
          one("remarks", Party::remarks),
          one("vessel_info", Party::vesselInfo),
          one("aircraft_info", Party::aircraftInfo),
          each(
              "relationships",
              Party::relationships,
              tie -> List.of(tie.relationshipType(), tie.name())),
          one("listed_on", Party::listedOn),
          new PartyField("details", Party::details));

  /** Parts of columns that matching leans on, and that can empty while the column stays filled. */
  public static final List<PartyField> PARTS =
      List.of(
          each("birth_year_ranges", Party::birthYears, years -> years),
          each("addresses.country", Party::addresses, Address::country),
          each("id_documents.country", Party::idDocuments, Identifier::country),
          one(
              "vessel_info.vessel_imo",
              party -> party.vesselInfo() == null ? null : party.vesselInfo().vesselImo()));

  public boolean isFilledIn(Party party) {
    return !values.apply(party).isEmpty();
  }

  long digest(Party party) {
    return values.apply(party).stream()
        .distinct()
        .mapToLong(value -> MurmurHash3.hash128x64(value.toString().getBytes(UTF_8))[0])
        .sum();
  }

  private static PartyField one(String name, Function<Party, @Nullable Object> value) {
    return new PartyField(name, party -> Stream.ofNullable(value.apply(party)).toList());
  }

  private static <T> PartyField each(
      String name, Function<Party, List<T>> items, Function<T, @Nullable Object> value) {
    return new PartyField(
        name, party -> items.apply(party).stream().map(value).filter(Objects::nonNull).toList());
  }
}
