package dev.crosslist.party;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of one list. Its components are the columns of the {@code parties} table.
 *
 * @param partyId the source and the list's own reference, such as {@code US-36}
 * @param asPublished the list's own words, wherever the common vocabulary replaced them
 */
public record Party(
    String partyId,
    String source,
    @Nullable Long sdnEntryId,
    @Nullable String ukId,
    @Nullable Long ukGroupId,
    PartyType entityType,
    List<String> programs,
    List<String> legalAuthorities,
    Name primaryName,
    List<Name> aliases,
    List<Address> addresses,
    List<Identifier> idDocuments,
    List<BirthDate> birthDates,
    List<String> placesOfBirth,
    List<String> nationalities,
    List<String> citizenships,
    @Nullable String title,
    @Nullable String gender,
    @Nullable String remarks,
    @Nullable VesselInfo vesselInfo,
    @Nullable AircraftInfo aircraftInfo,
    List<Relationship> relationships,
    @Nullable LocalDate listedOn,
    List<Detail> details,
    List<Detail> asPublished)
    implements Serializable {
  public static final String US = "US";
  public static final String UK = "UK";

  /**
   * The code of a party id's list. Codes hold only capitals and digits, which sort after the
   * hyphen, so the ids of two lists sort as their codes do.
   */
  public static String sourceOf(String partyId) {
    return partyId.substring(0, partyId.indexOf('-'));
  }

  /** What outlasts a change of id, and is shared by one party's designations on one list. */
  public String groupKey() {
    return ukGroupId == null ? partyId : source + " group " + ukGroupId;
  }

  /** False for an id made from a place in the list, which may later hold another party. */
  public boolean hasStableId() {
    return details(Detail.ID_MADE_FROM).isEmpty();
  }

  /**
   * Whether it is of this type, or may be: a guess between person and organisation rules out
   * neither.
   */
  public boolean mayBe(PartyType type) {
    return type == entityType
        || ((type == PartyType.INDIVIDUAL || type == PartyType.ENTITY)
            && !details(Detail.TYPE_GUESSED_FROM).isEmpty());
  }

  /** The primary name, then the aliases. */
  public List<Name> names() {
    return Stream.concat(Stream.of(primaryName), aliases.stream()).toList();
  }

  public List<Name> strongNames() {
    return names().stream().filter(name -> !name.isWeak()).toList();
  }

  public List<String> datesOfBirth() {
    return birthDates.stream().map(BirthDate::iso).distinct().toList();
  }

  public List<YearRange> birthYears() {
    return birthDates.stream().flatMap(date -> date.years().stream()).distinct().toList();
  }

  public List<String> details(String field) {
    return details.stream().filter(d -> d.field().equals(field)).map(Detail::value).toList();
  }

  /** The same party under a longer id, where another has its own. */
  public Party withIdSuffix(String suffix) {
    return with(suffix, aliases, details);
  }

  /** The same party with further aliases and one more detail. */
  public Party withAdded(List<Name> moreAliases, Detail detail) {
    return with(
        "",
        Stream.concat(aliases.stream(), moreAliases.stream()).toList(),
        Stream.concat(details.stream(), Stream.of(detail)).toList());
  }

  private Party with(String idSuffix, List<Name> newAliases, List<Detail> newDetails) {
    return new Party(
        partyId + idSuffix,
        source,
        sdnEntryId,
        ukId == null ? null : ukId + idSuffix,
        ukGroupId,
        entityType,
        programs,
        legalAuthorities,
        primaryName,
        newAliases,
        addresses,
        idDocuments,
        birthDates,
        placesOfBirth,
        nationalities,
        citizenships,
        title,
        gender,
        remarks,
        vesselInfo,
        aircraftInfo,
        relationships,
        listedOn,
        newDetails,
        asPublished);
  }
}
