package dev.crosslist.lists.ofac;

import dev.crosslist.lists.Notes;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.party.Address;
import dev.crosslist.party.Countries;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An address in OFAC's richer formats, which label each of its parts. */
public final class AddressParts {
  /** The field of an address that is repeated in another script. */
  public static final String OTHER_SCRIPT = "Address in another script";

  private final Map<String, String> parts = new TreeMap<>();

  public void put(@Nullable String type, @Nullable String value) {
    if (value != null) {
      String label = Objects.requireNonNullElse(type, "Unknown").toUpperCase(Locale.ROOT);
      parts.merge(label, value, (first, second) -> first + ", " + second);
    }
  }

  /** A part of type "Unknown" is most often a country, as in a nationality. */
  public Address in(@Nullable String country, Notes notes) {
    Map<String, String> rest = new TreeMap<>(parts);
    String city = rest.remove("CITY");
    String state = rest.remove("STATE/PROVINCE");
    String postalCode = rest.remove("POSTAL CODE");
    String region = rest.remove("REGION");
    String known = country == null || Vocabulary.isPlaceholder(country) ? null : country;
    if (known == null && Countries.named(rest.getOrDefault("UNKNOWN", "")).isPresent()) {
      known = rest.remove("UNKNOWN");
    }
    rest.keySet().stream()
        .filter(type -> !type.startsWith("ADDRESS") && !type.equals("UNKNOWN"))
        .forEach(type -> notes.count("unknown kind of address part", type));
    String street = rest.isEmpty() ? null : String.join(", ", rest.values());
    return new Address(street, city, state, postalCode, known, region);
  }
}
