package dev.crosslist.screen;

import dev.crosslist.compare.Identifiers;
import dev.crosslist.dates.PlaceholderDates;
import dev.crosslist.index.numbers.Numbers;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.VesselInfo;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a query says beyond its name and number.
 *
 * @param type null where the name may be that of a person, an organisation or a ship
 * @param typeInDoubt whether the type may be that of an account, and so rules out no equal name
 * @param dateInDoubt whether the date may be a placeholder, and so counts only if it is the party's
 * @param countries as {@link Countries} names them
 * @param idKind null where it is unknown, and {@code OTHER} for a number that no list would give
 */
public record Qualifiers(
    @Nullable PartyType type,
    boolean typeInDoubt,
    @Nullable DateSpan birthDate,
    boolean dateInDoubt,
    List<String> countries,
    @Nullable IdKind idKind) {
  public static final Qualifiers NONE = new Qualifiers(null, false, null, false, List.of(), null);

  /** For a type that is certain. A birth date is in doubt if it looks like a placeholder. */
  public static Qualifiers of(
      @Nullable PartyType type,
      @Nullable DateSpan born,
      List<String> countries,
      @Nullable IdKind idKind) {
    boolean placeholder =
        born != null && PlaceholderDates.includes(born, LocalDate.now(ZoneOffset.UTC));
    return new Qualifiers(type, false, born, placeholder, countries, idKind);
  }

  public Qualifiers withIdKind(@Nullable IdKind kind) {
    return new Qualifiers(type, typeInDoubt, birthDate, dateInDoubt, countries, kind);
  }

  /** Empty where no type was given, or the party is of it. */
  Optional<Qualifier> type(Party party, boolean equalNameOrNumber) {
    if (type == null || party.mayBe(type)) {
      return Optional.empty();
    }
    return Optional.of(
        typeInDoubt && equalNameOrNumber ? Qualifier.OTHER_TYPE_IN_DOUBT : Qualifier.OTHER_TYPE);
  }

  /** Empty for a number of unknown kind. */
  Optional<Identifiers.Keyed> keyed(String id) {
    return Numbers.keyed(id, idKind, countries.size() == 1 ? countries.get(0) : null);
  }

  /** Every country of the party's nationalities, addresses, documents and flag. */
  public static List<String> countries(Party party) {
    List<@Nullable String> countries = new ArrayList<>(party.nationalities());
    countries.addAll(party.citizenships());
    party.addresses().forEach(address -> countries.add(address.country()));
    party.idDocuments().forEach(document -> countries.add(document.country()));
    VesselInfo vessel = party.vesselInfo();
    countries.add(vessel == null ? null : vessel.vesselFlag());
    countries.removeIf(Objects::isNull);
    return countries;
  }
}
