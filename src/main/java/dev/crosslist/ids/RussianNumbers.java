package dev.crosslist.ids;

import dev.crosslist.party.IdKind;
import java.util.Set;
import java.util.regex.Pattern;

/** Russian numbers carry check digits, which tell their kind better than the lists' labels do. */
public final class RussianNumbers {
  private static final int[] INN_9 = {2, 4, 10, 3, 5, 9, 4, 6, 8};
  private static final int[] INN_10 = {7, 2, 4, 10, 3, 5, 9, 4, 6, 8};
  private static final int[] INN_11 = {3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8};
  private static final Pattern DIGITS = Pattern.compile("\\d{10,13}");
  private static final Pattern KPP = Pattern.compile("\\d{4}(?:01|43|45|50)00[1-9]");
  private static final Set<IdKind> OFTEN_CONFUSED =
      Set.of(IdKind.TAX, IdKind.REGISTRATION, IdKind.NATIONAL_ID, IdKind.OTHER);

  private RussianNumbers() {}

  /** Tax for a valid INN and registration for a valid OGRN, and otherwise the labelled kind. */
  public static IdKind refine(IdKind labelled, String number) {
    if (!OFTEN_CONFUSED.contains(labelled) || !DIGITS.matcher(number).matches()) {
      return labelled;
    }
    // A person's passport has ten digits too, and one in ten would pass for a firm's INN.
    boolean firmsInn =
        number.length() == 10 && labelled != IdKind.NATIONAL_ID && checks(number, INN_9);
    boolean personsInn = number.length() == 12 && checks(number, INN_10) && checks(number, INN_11);
    if (firmsInn || personsInn) {
      return IdKind.TAX;
    }
    return labelled != IdKind.NATIONAL_ID && isOgrn(number) ? IdKind.REGISTRATION : labelled;
  }

  /**
   * Whether it has the usual form of a KPP, which has no check digit: a tax office, a common reason
   * for registering there, and a low serial number.
   */
  public static boolean looksLikeKpp(String number) {
    return KPP.matcher(number).matches();
  }

  private static boolean isOgrn(String number) {
    return number.length() == 13
        && (number.startsWith("1") || number.startsWith("5"))
        && (Long.parseLong(number) / 10) % 11 % 10 == NumberForms.digitAt(number, 12);
  }

  private static boolean checks(String number, int[] weights) {
    return NumberForms.weightedSum(number, weights) % 11 % 10
        == NumberForms.digitAt(number, weights.length);
  }
}
