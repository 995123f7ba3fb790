package dev.crosslist.compare;

import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.Address;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * How two documents or numbers compare. The one rule for linking and screening: only numbers of one
 * register, that is of a known and equal kind and country, are the same or conflict.
 */
public final class Identifiers {
  /** Shorter numbers recur by chance in other registers. */
  public static final int UNIQUE_ANYWHERE = 8;

  private static final int MIN_CHARACTERS = 5;
  private static final int MIN_DIGITS_ALONE = 6;
  private static final int BIC_WITHOUT_BRANCH = 8;

  /** Each of these has one register for the whole world. */
  private static final Set<IdKind> INTERNATIONAL =
      EnumSet.of(
          IdKind.IMO,
          IdKind.COMPANY_IMO,
          IdKind.MMSI,
          IdKind.SWIFT,
          IdKind.LEI,
          IdKind.WALLET,
          IdKind.UN_REFERENCE);

  /** A party has one of each of these from a register, for good. It may have many passports. */
  private static final Set<IdKind> LASTING =
      EnumSet.of(
          IdKind.TAX,
          IdKind.REGISTRATION,
          IdKind.STATISTICAL,
          IdKind.NATIONAL_ID,
          IdKind.LEI,
          IdKind.SWIFT,
          IdKind.IMO,
          IdKind.COMPANY_IMO,
          IdKind.UN_REFERENCE);

  /** Best first. */
  public enum Agreement {
    SAME,
    /** The characters are equal, but nothing shows that the register is. */
    EQUAL_TEXT,
    /** One has a series or prefix that the other leaves out. */
    EQUAL_DIGITS,
    /** Two numbers of one register, and of one form. */
    DIFFERENT,
    UNRELATED
  }

  /**
   * An identifier in a form that compares.
   *
   * @param key the digits alone where there are enough, without the leading zeros that get lost
   * @param series the letters that the key leaves out
   * @param country the issuer, or else the holder's only country
   */
  public record Keyed(Identifier id, String key, String series, @Nullable String country) {
    /** Whether a different number of this register means a different party. */
    public boolean isLasting() {
      return LASTING.contains(id.idType());
    }
  }

  private Identifiers() {}

  /** Those of a party that are long enough to mean it alone. */
  public static List<Keyed> of(Party party) {
    String home = party.idDocuments().isEmpty() ? null : onlyCountry(party);
    return party.idDocuments().stream()
        .filter(id -> id.idType() != IdKind.SHARED_CODE && id.idType() != IdKind.LIST_REFERENCE)
        .map(id -> keyed(id, home))
        .filter(
            keyed ->
                keyed.key.length() >= MIN_CHARACTERS && keyed.key.chars().distinct().count() > 2)
        .toList();
  }

  /** {@code home} is the holder's only country, if it has just one. */
  public static Keyed keyed(Identifier id, @Nullable String home) {
    String plain = String.join("", NameCleaner.words(id.idNumber()));
    String digits = StringUtils.stripStart(StringUtils.getDigits(plain), "0");
    String country = id.country() == null ? home : id.country();
    return switch (id.idType()) {
      case IMO -> new Keyed(id, "imo" + digits, "", country);
      case SWIFT -> new Keyed(id, StringUtils.left(plain, BIC_WITHOUT_BRANCH), "", country);
      case WALLET, LEI, UN_REFERENCE -> new Keyed(id, plain, "", country);
      default ->
          digits.length() >= MIN_DIGITS_ALONE
              ? new Keyed(id, digits, plain.replaceAll("\\d", ""), country)
              : new Keyed(id, plain, "", country);
    };
  }

  public static Agreement compare(Keyed one, Keyed other) {
    IdKind kind = one.id.idType();
    boolean oneRegister =
        kind == other.id.idType()
            && kind != IdKind.OTHER
            && (INTERNATIONAL.contains(kind)
                || (one.country != null && one.country.equals(other.country)));
    if (!one.key.equals(other.key)) {
      return oneRegister
              && one.key.length() == other.key.length()
              && one.series.isEmpty() == other.series.isEmpty()
          ? Agreement.DIFFERENT
          : Agreement.UNRELATED;
    }
    if (!oneRegister && areOfTwoCountries(one, other)) {
      return Agreement.UNRELATED;
    }
    if (one.series.equals(other.series)) {
      return oneRegister ? Agreement.SAME : Agreement.EQUAL_TEXT;
    }
    return one.series.isEmpty() || other.series.isEmpty()
        ? Agreement.EQUAL_DIGITS
        : Agreement.UNRELATED;
  }

  /** A holder may have a number from abroad, so its own country decides only for a short one. */
  private static boolean areOfTwoCountries(Keyed one, Keyed other) {
    return differ(one.id.country(), other.id.country())
        || (one.key.length() < UNIQUE_ANYWHERE && differ(one.country, other.country));
  }

  private static boolean differ(@Nullable String one, @Nullable String other) {
    return one != null && other != null && !one.equals(other);
  }

  private static @Nullable String onlyCountry(Party party) {
    Stream<@Nullable String> all =
        party.entityType() == PartyType.INDIVIDUAL
            ? Stream.concat(party.nationalities().stream(), party.citizenships().stream())
            : party.addresses().stream().map(Address::country);
    List<String> countries = all.filter(Objects::nonNull).distinct().toList();
    return countries.size() == 1 ? countries.get(0) : null;
  }
}
