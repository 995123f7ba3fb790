package dev.crosslist.monitor;

import dev.crosslist.bulk.Customer;
import dev.crosslist.files.Text;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.VesselInfo;
import dev.crosslist.screen.Participant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an analyst is shown of an alert, and so what a clearance rests on.
 *
 * @param customers the rows that raised the alert, as release 71dc47b read them. They serve to
 *     compare with the facts that it stored
 * @param parties all of the entity, whether or not they match: the best match first
 * @param participants the participant that matched, in each row that raised the alert. There are
 *     several only under a repeated key. Null in the facts of release 71dc47b
 */
record Facts(
    List<Customer> customers, List<Listing> parties, @Nullable List<Customer> participants) {
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final int MAX_VALUES_NAMED = 3;

  /** One party of the entity. {@code names} starts with the primary one. */
  record Listing(
      String partyId,
      boolean stableId,
      String groupKey,
      List<String> formerIds,
      String type,
      List<String> names,
      List<String> birthDates,
      List<String> numbers,
      List<String> nationalities,
      List<String> programs) {

    static Listing of(LinkedParty linked) {
      Party party = linked.party();
      return new Listing(
          party.partyId(),
          party.hasStableId(),
          party.groupKey(),
          linked.formerIds(),
          party.entityType().label(),
          party.names().stream().map(Name::fullName).distinct().toList(),
          party.datesOfBirth(),
          numbers(party),
          Stream.concat(party.nationalities().stream(), party.citizenships().stream())
              .distinct()
              .toList(),
          party.programs());
    }

    /**
     * A group outlasts a change of id, and an id may pass to another group. An id that is not
     * stable may pass to anyone, so it counts only with a name in common.
     */
    boolean continues(Listing earlier) {
      if (hasGroup() && earlier.hasGroup()) {
        return groupKey.equals(earlier.groupKey);
      }
      return (partyId.equals(earlier.partyId) || formerIds.contains(earlier.partyId))
          && (stableId || sharesNameWith(earlier));
    }

    private boolean sharesNameWith(Listing other) {
      return !Collections.disjoint(
          names.stream().map(Facts::words).toList(),
          other.names.stream().map(Facts::words).toList());
    }

    private boolean hasGroup() {
      return !groupKey.equals(partyId);
    }

    /** A list's own references are left out: they change, and say nothing of who the party is. */
    private static List<String> numbers(Party party) {
      VesselInfo vessel = party.vesselInfo();
      return Stream.concat(
              party.idDocuments().stream()
                  .filter(id -> id.idType() != IdKind.LIST_REFERENCE)
                  .map(Identifier::idNumber),
              vessel == null
                  ? Stream.empty()
                  : Stream.of(vessel.vesselImo(), vessel.vesselMmsi(), vessel.vesselCallSign()))
          .filter(Objects::nonNull)
          .distinct()
          .toList();
    }
  }

  static Facts union(List<Facts> all) {
    return new Facts(
        all.stream().flatMap(facts -> facts.customers.stream()).distinct().toList(),
        all.stream().flatMap(facts -> facts.parties.stream()).toList(),
        all.stream().anyMatch(facts -> facts.participants == null)
            ? null
            : all.stream().flatMap(facts -> facts.screened().stream()).distinct().toList());
  }

  /** The fields of the participant that matched. */
  List<Customer> screened() {
    return participants == null ? customers : participants;
  }

  /**
   * What a revision's checksum is made from. For a plain customer it is that of release 71dc47b.
   */
  String text() {
    return "Facts[customers=" + screened() + ", parties=" + parties + "]";
  }

  List<String> partyIds() {
    return parties.stream().map(Listing::partyId).sorted().toList();
  }

  List<String> ofEntity(Function<Listing, List<String>> field) {
    return parties.stream().flatMap(each -> field.apply(each).stream()).distinct().toList();
  }

  boolean includes(Listing earlier) {
    return parties.stream().anyMatch(party -> party.continues(earlier));
  }

  /**
   * One phrase for each way in which these differ from the facts of a clearance. Empty if it still
   * holds. Case does not count, nor do punctuation and word order in the entity's values.
   *
   * @param title that of the participant's role
   */
  List<String> changesSince(Facts seen, String title) {
    List<String> changes = new ArrayList<>();
    for (Listing party : parties) {
      if (seen.parties.stream().noneMatch(party::continues)) {
        changes.add(party.partyId + " has joined the entity");
      }
    }
    if (seen.participants != null && participants != null) {
      compareRows(title, seen.participants, participants, changes);
    } else if (!canonical(seen.customers).containsAll(canonical(customers))) {
      compareRows(Participant.CUSTOMER, seen.customers, customers, changes);
    }
    compare(
        "the entity's names",
        seen.ofEntity(Listing::names),
        ofEntity(Listing::names),
        Facts::words,
        changes);
    compare(
        "the entity's birth dates",
        seen.ofEntity(Listing::birthDates),
        ofEntity(Listing::birthDates),
        Facts::upper,
        changes);
    compare(
        "the entity's numbers",
        seen.ofEntity(Listing::numbers),
        ofEntity(Listing::numbers),
        Facts::characters,
        changes);
    return changes;
  }

  private static void compareRows(
      String title, List<Customer> before, List<Customer> after, List<String> changes) {
    String whose = (title.equals(Participant.CUSTOMER) ? "the customer" : title) + "'s ";
    int earlier = changes.size();
    Customer.FIELDS.forEach(
        (name, field) ->
            compare(
                whose + name,
                Involvement.values(before, field),
                Involvement.values(after, field),
                Facts::upper,
                changes));
    if (changes.size() == earlier && !canonical(after).equals(canonical(before))) {
      changes.add("the rows with the customer's key changed");
    }
  }

  private static Set<String> canonical(List<Customer> rows) {
    return rows.stream().map(Customer::canonical).collect(Collectors.toSet());
  }

  private static String upper(String value) {
    return value.toUpperCase(Locale.ROOT);
  }

  private static void compare(
      String field,
      List<String> before,
      List<String> after,
      UnaryOperator<String> form,
      List<String> changes) {
    String difference =
        Text.join(
            "; ",
            Stream.of(
                    describe("added", after, before, form),
                    describe("removed", before, after, form))
                .filter(part -> !part.isEmpty()));
    if (difference != null) {
      changes.add("%s changed (%s)".formatted(field, difference));
    }
  }

  /** The values that the others lack, or an empty text. */
  private static String describe(
      String verb, List<String> values, List<String> others, UnaryOperator<String> form) {
    Map<String, String> lacking = new TreeMap<>();
    values.forEach(value -> lacking.putIfAbsent(form.apply(value), value));
    others.forEach(value -> lacking.remove(form.apply(value)));
    if (lacking.isEmpty()) {
      return "";
    }
    int more = lacking.size() - MAX_VALUES_NAMED;
    return lacking.values().stream()
        .limit(MAX_VALUES_NAMED)
        .collect(Collectors.joining(", ", verb + " ", more > 0 ? " and " + more + " more" : ""));
  }

  private static String words(String name) {
    return Arrays.stream(SEPARATORS.split(name.toUpperCase(Locale.ROOT)))
        .sorted()
        .collect(Collectors.joining(" "))
        .strip();
  }

  private static String characters(String number) {
    return SEPARATORS.matcher(number.toUpperCase(Locale.ROOT)).replaceAll("");
  }
}
