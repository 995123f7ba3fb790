package dev.crosslist.screen.numbers;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Compares identifying numbers, however they are spaced and punctuated. */
public final class Numbers {
  private static final Pattern LABEL = Pattern.compile("^(?:IMO|MMSI)(?:NO|NUMBER)?(?=\\d+$)");

  /** Kinds of which a firm or ship has one for good. A person may have many passports. */
  private static final Set<IdKind> SINGLE =
      EnumSet.of(IdKind.IMO, IdKind.TAX, IdKind.REGISTRATION, IdKind.LEI);

  private static final int SHORTEST_TELLING_FORM = 7;

  private Numbers() {}

  /** Letters and digits in capitals, without a leading "IMO". */
  static String plain(String number) {
    StringBuilder plain = new StringBuilder(number.length());
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        plain.append(Character.toUpperCase(c));
      }
    }
    return LABEL.matcher(plain).replaceFirst("");
  }

  /** Without the leading zeros that spreadsheets drop. */
  static String key(String number) {
    return StringUtils.stripStart(plain(number), "0");
  }

  /** Whether a firm or ship has a number of the same form as this one, but not this one. */
  public static boolean contradicts(String number, Party party) {
    String plain = plain(number);
    if (party.entityType() == PartyType.INDIVIDUAL || plain.length() < SHORTEST_TELLING_FORM) {
      return false;
    }
    List<String> alike =
        party.idDocuments().stream()
            .filter(id -> SINGLE.contains(id.idType()))
            .map(id -> plain(id.idNumber()))
            .filter(listed -> haveOneForm(listed, plain))
            .toList();
    return !alike.isEmpty() && !alike.contains(plain);
  }

  private static boolean haveOneForm(String a, String b) {
    return a.length() == b.length()
        && IntStream.range(0, a.length())
            .allMatch(i -> Character.isDigit(a.charAt(i)) == Character.isDigit(b.charAt(i)));
  }
}
