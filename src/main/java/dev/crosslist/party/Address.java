package dev.crosslist.party;

import dev.crosslist.files.Text;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A postal address. Street lines are joined with commas. */
public record Address(
    @Nullable String address,
    @Nullable String city,
    @Nullable String stateProvince,
    @Nullable String postalCode,
    @Nullable String country,
    @Nullable String region)
    implements Serializable {

  /** An address on one line, which may end in the country's name or two-letter code. */
  public static Address ofLine(String line) {
    int comma = line.lastIndexOf(',');
    String last = line.substring(comma + 1).strip();
    Optional<String> country =
        last.length() == 2 ? Countries.namedOrCoded(last) : Countries.named(last);
    String rest = country.isPresent() ? Text.tidy(line.substring(0, Math.max(0, comma))) : line;
    return new Address(rest, null, null, null, country.orElse(null), null);
  }

  /** The address on one line, or empty. */
  public String text() {
    return Stream.of(address, city, stateProvince, postalCode, region, country)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }
}
