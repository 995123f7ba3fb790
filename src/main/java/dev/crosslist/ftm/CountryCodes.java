package dev.crosslist.ftm;

import dev.crosslist.party.Countries;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * FollowTheMoney's country codes: those of ISO 3166-1 in lower case, four letters for a former
 * country, and a suffix for a disputed region, as in {@code ua-cri}.
 */
final class CountryCodes {
  private static final Map<String, String> FORMER = Map.of("su", "suhh", "yu", "yucs");

  /** FollowTheMoney has no code for it. */
  private static final String NETHERLANDS_ANTILLES = "an";

  private CountryCodes() {}

  /** Also reads a country's name, which yente takes in a query. */
  static Optional<String> name(String code) {
    String iso =
        FORMER.containsValue(code) || code.matches("[a-z]{2}-[a-z]+") ? code.substring(0, 2) : code;
    return Countries.namedOrCoded(iso);
  }

  /** The codes of those that are countries. */
  static List<String> of(Stream<@Nullable String> names) {
    return names
        .filter(Objects::nonNull)
        .flatMap(name -> Countries.code(name).stream())
        .map(code -> code.toLowerCase(Locale.ROOT))
        .filter(code -> !code.equals(NETHERLANDS_ANTILLES))
        .map(code -> FORMER.getOrDefault(code, code))
        .toList();
  }
}
