package dev.crosslist.screen;

import dev.crosslist.party.BirthDate;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.VesselInfo;
import dev.crosslist.screen.numbers.Numbers;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds a query's birth date, country and number against a party's. */
final class Clues {
  private static final int YEARS_AROUND_APPROXIMATE = 3;

  private Clues() {}

  static List<Clue> of(Query query, Party party) {
    List<Clue> clues = new ArrayList<>(2);
    DateSpan born = query.birthDate();
    if (born != null) {
      clues.add(
          party.entityType() == PartyType.INDIVIDUAL ? birth(born, party) : Clue.NOT_A_PERSON);
    }
    String country = query.country();
    List<String> countries = country == null ? List.of() : countries(party);
    if (!countries.isEmpty()) {
      clues.add(countries.contains(country) ? Clue.SAME_COUNTRY : Clue.OTHER_COUNTRY);
    }
    String id = query.id();
    if (id != null && Numbers.contradicts(id, party)) {
      clues.add(Clue.OTHER_NUMBER);
    }
    return clues;
  }

  /** The closest of the party's dates decides. */
  private static Clue birth(DateSpan born, Party party) {
    Clue best = null;
    for (BirthDate listed : party.birthDates()) {
      Clue clue = birth(born, listed);
      best = best == null || clue.compareTo(best) < 0 ? clue : best;
    }
    return best == null ? Clue.NO_BIRTH_DATE : best;
  }

  private static Clue birth(DateSpan born, BirthDate listed) {
    LocalDate earliest = listed.earliest();
    LocalDate latest = listed.latest();
    if (earliest == null || latest == null) {
      return Clue.NO_BIRTH_DATE;
    }
    if (earliest.equals(latest) && born.from().equals(born.to())) {
      return days(born.from(), earliest);
    }
    if (!born.from().isAfter(latest) && !born.to().isBefore(earliest)) {
      return Clue.SAME_BIRTH_YEAR;
    }
    int yearsApart =
        Math.max(
            born.from().getYear() - latest.getYear(), earliest.getYear() - born.to().getYear());
    return yearsApart <= (listed.approximate() ? YEARS_AROUND_APPROXIMATE : 1)
        ? Clue.NEAR_BIRTH_DATE
        : Clue.OTHER_BIRTH_DATE;
  }

  /** Near is what a slip or a placeholder explains: one part wrong, or 1 January for a year. */
  private static Clue days(LocalDate a, LocalDate b) {
    if (a.equals(b)) {
      return Clue.SAME_BIRTH_DATE;
    }
    boolean sameYear = a.getYear() == b.getYear();
    if (sameYear && (a.getDayOfYear() == 1 || b.getDayOfYear() == 1 || DateSpan.areSwapped(a, b))) {
      return Clue.SAME_BIRTH_YEAR;
    }
    return Math.abs(a.getYear() - b.getYear()) <= 1 || MonthDay.from(a).equals(MonthDay.from(b))
        ? Clue.NEAR_BIRTH_DATE
        : Clue.OTHER_BIRTH_DATE;
  }

  private static List<String> countries(Party party) {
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
