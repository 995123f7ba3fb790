package dev.crosslist.ids;

import dev.crosslist.party.IdKind;
import java.math.BigInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers whose form tells their kind, whatever field or label a list has put them under. */
final class NumberForms {
  private static final Pattern ITALIAN_FISCAL_CODE =
      Pattern.compile("[A-Z]{6}\\d\\d[A-Z]\\d\\d[A-Z]\\d{3}[A-Z]");
  private static final Pattern CHINESE_CREDIT_CODE = Pattern.compile("9[1-3]\\d{6}[A-Z\\d]{10}");
  private static final Pattern LEI = Pattern.compile("[A-Z\\d]{18}\\d\\d");
  private static final BigInteger LEI_MODULUS = BigInteger.valueOf(97);

  private NumberForms() {}

  /** The kind that the form shows, or else the labelled one. */
  static IdKind refine(IdKind labelled, String number) {
    if (ITALIAN_FISCAL_CODE.matcher(number.replace(" ", "")).matches()) {
      return IdKind.TAX;
    } else if (CHINESE_CREDIT_CODE.matcher(number).matches()) {
      return IdKind.REGISTRATION;
    }
    return isLei(number) ? IdKind.LEI : RussianNumbers.refine(labelled, number);
  }

  /** ISO 17442: with letters as 10 to 35, the whole leaves 1 when divided by 97. */
  private static boolean isLei(String number) {
    if (!LEI.matcher(number).matches()) {
      return false;
    }
    String digits =
        number
            .chars()
            .mapToObj(c -> Integer.toString(Character.digit(c, 36)))
            .collect(Collectors.joining());
    return !digits.equals(number) && new BigInteger(digits).mod(LEI_MODULUS).equals(BigInteger.ONE);
  }

  static int digitAt(String digits, int place) {
    return digits.charAt(place) - '0';
  }

  /** The weighted sum of the leading digits, from which check digits are computed. */
  static int weightedSum(String digits, int[] weights) {
    return IntStream.range(0, weights.length).map(i -> weights[i] * digitAt(digits, i)).sum();
  }
}
