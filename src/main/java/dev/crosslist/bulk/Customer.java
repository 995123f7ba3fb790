package dev.crosslist.bulk;

import dev.crosslist.party.DateSpan;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Participant;
import dev.crosslist.screen.Qualifiers;
import dev.crosslist.screen.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The screened fields of a customer or another participant, as they were read: dates in ISO 8601,
 * and countries by their names. A field has several values where the row has several columns for
 * it.
 */
public record Customer(
    List<String> names,
    List<String> birthDates,
    List<String> countries,
    List<String> types,
    List<String> numbers) {
  /** Each field by its name in messages. */
  public static final Map<String, Function<Customer, List<String>>> FIELDS =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.of(
                  "name", Customer::names,
                  "birth date", Customer::birthDates,
                  "country", Customer::countries,
                  "type", Customer::types,
                  "number", Customer::numbers)));

  static Customer of(List<Participant> participants) {
    Customer customer =
        new Customer(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (Participant.Lookup each :
        participants.stream().flatMap(one -> one.lookups().stream()).toList()) {
      Query query = each.query();
      Qualifiers qualifiers = query.qualifiers();
      DateSpan born = qualifiers.birthDate();
      PartyType type = qualifiers.type();
      add(customer.names, query.name());
      add(customer.birthDates, born == null ? null : born.iso());
      qualifiers.countries().forEach(country -> add(customer.countries, country));
      add(customer.types, type == null ? null : type.label());
      add(customer.numbers, query.id());
    }
    return customer;
  }

  /** The main name, or else the first number. */
  public String mainName() {
    return names.isEmpty() ? numbers.get(0) : names.get(0);
  }

  boolean hasNothing() {
    return names.isEmpty() && numbers.isEmpty();
  }

  /** Whether these fields have the name, and the number if the lookup is for that. */
  boolean includes(Participant.Lookup lookup) {
    String name = lookup.query().name();
    return (name == null || names.stream().anyMatch(name::equalsIgnoreCase))
        && ((name != null && !lookup.furtherNumber()) || numbers.contains(lookup.query().id()));
  }

  /**
   * The values as one text, whatever their case and the order of their columns. Stored keys are
   * digests of it, so its form must never change.
   */
  public String canonical() {
    StringBuilder text = new StringBuilder(128);
    for (List<String> values : List.of(names, birthDates, countries, types, numbers)) {
      List<String> upper = new ArrayList<>(values);
      upper.replaceAll(value -> value.toUpperCase(Locale.ROOT));
      upper.sort(null);
      text.append(String.join("\t", upper)).append('\n');
    }
    return text.toString();
  }

  private static void add(List<String> values, @Nullable String value) {
    if (value != null && !values.contains(value)) {
      values.add(value);
    }
  }
}
