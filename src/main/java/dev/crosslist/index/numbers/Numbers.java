package dev.crosslist.index.numbers;

import dev.crosslist.compare.Contacts;
import dev.crosslist.compare.Identifiers;
import dev.crosslist.compare.Identifiers.Agreement;
import dev.crosslist.compare.Identifiers.Keyed;
import dev.crosslist.files.Text;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A query's number: the keys that find it, and what {@link Identifiers} makes of it. */
public final class Numbers {
  private static final Map<String, IdKind> LABELS =
      Map.of(
          "IMO", IdKind.IMO,
          "MMSI", IdKind.MMSI,
          "INN", IdKind.TAX,
          "OGRN", IdKind.REGISTRATION,
          "OKPO", IdKind.STATISTICAL);
  private static final Pattern LABEL =
      Pattern.compile("^(" + String.join("|", LABELS.keySet()) + ")(?:NO|NUMBER)?(?=\\d+$)");

  /** ISO 9362: the bank, its country and its place, and then a branch. */
  private static final Pattern BRANCH_BIC = Pattern.compile("([A-Z]{4}([A-Z]{2})\\w\\w)\\w{3}");

  private static final Set<String> COUNTRY_CODES = Set.of(Locale.getISOCountries());

  /** What a spreadsheet leaves of a long number once it has shown it as 7.70100E+09. */
  private static final String ROUNDED_ENDING = "0000";

  private static final int MIN_UNIQUE_CUSTOMER_NUMBER = 10;

  private Numbers() {}

  /**
   * A number whose kind is given, or shown by a label such as "IMO". {@code country} is the
   * holder's.
   */
  public static Optional<Keyed> keyed(
      String number, @Nullable IdKind kind, @Nullable String country) {
    Matcher label = LABEL.matcher(lettersAndDigits(number));
    return Optional.ofNullable(label.find() ? LABELS.get(label.group(1)) : kind)
        .filter(known -> known != IdKind.OTHER && !Text.isRoundedNumber(number))
        .map(known -> Identifiers.keyed(Identifier.of(known, plain(number), null), country));
  }

  /** Whether the party has another number from this one's register, and not this one. */
  public static boolean conflicts(Keyed number, Party party) {
    return number.isLasting()
        && !number.key().endsWith(ROUNDED_ENDING)
        && agreement(number, party) == Agreement.DIFFERENT;
  }

  /** The best with any of the party's numbers. */
  public static Agreement agreement(Keyed number, Party party) {
    return Identifiers.of(party).stream()
        .map(listed -> Identifiers.compare(number, listed))
        .min(Comparator.naturalOrder())
        .orElse(Agreement.UNRELATED);
  }

  /** Whether chance could explain that a listed party has this number. */
  public static boolean needsName(
      NumberIndex.Holder holder,
      @Nullable String number,
      @Nullable IdKind kind,
      @Nullable PartyType type) {
    if (holder.needsName() || number == null) {
      return holder.needsName();
    }
    String plain = lettersAndDigits(number);
    if (kind == IdKind.OTHER) {
      return plain.length() < MIN_UNIQUE_CUSTOMER_NUMBER;
    }
    boolean ships = IdKind.IMO.label().equals(holder.label()) && type != PartyType.INDIVIDUAL;
    return kind == null
        && !ships
        && StringUtils.isNumeric(plain)
        && plain.length() < Identifiers.UNIQUE_ANYWHERE;
  }

  /** Letters and digits in capitals, without a label such as "IMO". */
  static String plain(String number) {
    return LABEL.matcher(lettersAndDigits(number)).replaceFirst("");
  }

  /** Without the leading zeros that spreadsheets drop, and without a bank's branch. */
  static String key(String number) {
    String plain = plain(number);
    Matcher bic = BRANCH_BIC.matcher(plain);
    return bic.matches() && COUNTRY_CODES.contains(bic.group(2))
        ? bic.group(1)
        : StringUtils.stripStart(plain, "0");
  }

  /** The keys to look a query's number up by, the closest first. */
  static List<String> keysOfQuery(String number) {
    List<String> addresses = Contacts.keys(number);
    if (addresses.isEmpty()) {
      return Text.isRoundedNumber(number) ? List.of() : List.of(key(number));
    }
    return Stream.concat(addresses.stream(), Stream.of(key(number))).toList();
  }

  private static String lettersAndDigits(String number) {
    StringBuilder plain = new StringBuilder(number.length());
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        plain.append(Character.toUpperCase(c));
      }
    }
    return plain.toString();
  }
}
