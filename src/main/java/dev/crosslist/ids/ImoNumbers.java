package dev.crosslist.ids;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** IMO numbers, which the lists write as "IMO 9074729", "IMO9074729" or bare. */
public final class ImoNumbers {
  private static final Pattern NUMBER = Pattern.compile("(?i)(?:IMO)?[ :]*(\\d{7})");
  private static final Pattern IN_PROSE =
      Pattern.compile("(?i)\\bIMO\\W{0,3}(?:(?:no|nr|number)\\W{0,3})?(\\d{7})(?!\\d)");
  private static final int[] SHIP_WEIGHTS = {7, 6, 5, 4, 3, 2};
  private static final int[] COMPANY_WEIGHTS = {8, 6, 4, 2, 9, 7};

  private ImoNumbers() {}

  /** A ship's number, or for any other party its number as a ship's owner or manager. */
  public static Optional<Identifier> read(String text, PartyType holder, String label) {
    Matcher number = NUMBER.matcher(text);
    IdKind kind = holder == PartyType.VESSEL ? IdKind.IMO : IdKind.COMPANY_IMO;
    return number.matches()
        ? Optional.of(Identifier.of(kind, number.group(1), label))
        : Optional.empty();
  }

  /** Each number that follows "IMO", with its digits as group 1. */
  public static List<MatchResult> labelledIn(String text) {
    return IN_PROSE.matcher(text).results().toList();
  }

  /** By its check digit. The two series work theirs out differently. */
  public static boolean isShips(String sevenDigits) {
    return NumberForms.weightedSum(sevenDigits, SHIP_WEIGHTS) % 10
        == NumberForms.digitAt(sevenDigits, 6);
  }

  /** False for a ship's number in the remarks on its owner. */
  static boolean suitsHolder(Identifier id) {
    String number = id.idNumber();
    return id.idType() == IdKind.IMO
        || !isShips(number)
        || (11 - NumberForms.weightedSum(number, COMPANY_WEIGHTS) % 11) % 10
            == NumberForms.digitAt(number, 6);
  }
}
