package dev.crosslist.monitor;

import dev.crosslist.bulk.Customer;
import dev.crosslist.files.Text;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.VesselInfo;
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

/**
 * What an analyst is shown of an alert, and so what a clearance rests on.
 *
 * @param customers the rows that raised the alert. There are several only under a repeated key
 * @param parties all of the entity, whether or not they match: the best match first
 */
record Facts(List<Customer> customers, List<Listing> parties) {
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
        all.stream().flatMap(facts -> facts.parties.stream()).toList());
  }

  List<String> partyIds() {
    return parties.stream().map(Listing::partyId).sorted().toList();
  }

  List<String> ofCustomer(Function<Customer, List<String>> field) {
    return customers.stream().flatMap(each -> field.apply(each).stream()).distinct().toList();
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
   */
  List<String> changesSince(Facts seen) {
    List<String> changes = new ArrayList<>();
    for (Listing party : parties) {
      if (seen.parties.stream().noneMatch(party::continues)) {
        changes.add(party.partyId + " has joined the entity");
      }
    }
    UnaryOperator<String> upper = value -> value.toUpperCase(Locale.ROOT);
    int beforeCustomer = changes.size();
    Customer.FIELDS.forEach(
        (name, field) ->
            compare(
                "the customer's " + name,
                seen.ofCustomer(field),
                ofCustomer(field),
                upper,
                changes));
    if (changes.size() == beforeCustomer && !rows().equals(seen.rows())) {
      changes.add("the rows with the customer's key changed");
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
        upper,
        changes);
    compare(
        "the entity's numbers",
        seen.ofEntity(Listing::numbers),
        ofEntity(Listing::numbers),
        Facts::characters,
        changes);
    return changes;
  }

  private Set<String> rows() {
    return customers.stream().map(Customer::canonical).collect(Collectors.toSet());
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
