package dev.crosslist.lists.ids;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds a party's own numbers in remarks. Remarks also hold dates, telephones and other parties'
 * numbers, so a number counts only straight after a label that suits the kind of party.
 */
public final class NumbersInRemarks {

  private static final Pattern LABELLED =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?<label>(?iu:"
              + String.join("|", NumberLabels.all())
              + ")\\)?(?i: (?:identification|id|code|number|no\\.?))*+(?: \\([\\p{L} ]{2,30}\\))?)"
              + "[ :#№–-]*+(?<number>[A-Z]{0,4}\\d[A-Z\\d]*+(?:[-/][A-Z\\d]++){0,6})(?![a-z])");
  private static final Pattern SWIFT =
      Pattern.compile(
          "SWIFT(?:/BIC)?(?i: code)?[ :]+([A-Z]{4} ?[A-Z]{2} ?[A-Z\\d]{2}(?:[A-Z\\d]{3})?)\\b");

  /** After a coin's ticker, or in a form that nothing else has. */
  private static final Pattern WALLET =
      Pattern.compile(
          "\\b(?:(?<ticker>[A-Z]{3,5}):? (?=[a-zA-Z]*+\\d)(?=[A-Z\\d]*+[a-z])|(?<!/)(?=0x|bc1))"
              + "(?<address>[a-zA-Z\\d]{26,110})\\b");

  private static final int FEWEST_DIGITS = 5;

  private NumbersInRemarks() {}

  public static List<Identifier> in(String prose, PartyType holder) {
    List<Identifier> found = new ArrayList<>();
    if (prose.contains("SWIFT") && holder == PartyType.ENTITY) {
      for (MatchResult code : SWIFT.matcher(prose).results().toList()) {
        found.add(Identifier.of(IdKind.SWIFT, code.group(1).replace(" ", ""), code.group()));
      }
    }
    if (hasLongWord(prose)) {
      for (Matcher wallet = WALLET.matcher(prose); wallet.find(); ) {
        found.add(Identifier.of(IdKind.WALLET, wallet.group("address"), wallet.group("ticker")));
      }
    }
    found.addAll(UnReferences.labelledIn(prose));
    if (hasLongNumber(prose)) {
      for (Matcher number = LABELLED.matcher(prose); number.find(); ) {
        labelled(number.group("label"), number.group("number"), holder).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<Identifier> labelled(String label, String number, PartyType holder) {
    IdKind kind = NumberLabels.kind(label).orElse(IdKind.OTHER);
    if (kind == IdKind.IMO) {
      return ImoNumbers.read(number, holder, label).filter(ImoNumbers::suitsHolder);
    }
    boolean suits =
        switch (kind) {
          case PASSPORT, NATIONAL_ID -> holder == PartyType.INDIVIDUAL;
          case REGISTRATION, STATISTICAL, LEI -> holder == PartyType.ENTITY;
          case SWIFT -> false;
          case MMSI -> holder == PartyType.VESSEL;
          default -> true;
        };
    return suits && NumbersInProse.digits(number) >= FEWEST_DIGITS
        ? Optional.of(Identifier.of(NumberForms.refine(kind, number), number, label))
        : Optional.empty();
  }

  /** Most remarks hold no number, and these two tests cost far less than the patterns. */
  private static boolean hasLongNumber(String prose) {
    return longestRun(prose, c -> (c >= '0' && c <= '9') || c == '-') >= FEWEST_DIGITS;
  }

  private static boolean hasLongWord(String prose) {
    return longestRun(prose, Character::isLetterOrDigit) >= 26;
  }

  private static int longestRun(String text, IntPredicate within) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = within.test(text.charAt(i)) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
