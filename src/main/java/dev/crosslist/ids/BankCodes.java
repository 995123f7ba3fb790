package dev.crosslist.ids;

import dev.crosslist.party.Countries;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * SWIFT codes, or BICs (ISO 9362): four letters for the bank, two for its country, two characters
 * for its place, and optionally three for a branch. Many words have this form, such as "REGISTER",
 * so in a list's prose a code needs its label.
 */
public final class BankCodes {
  /** In a payment message's header, a letter for the terminal stands before the branch. */
  private static final Pattern IN_MESSAGE =
      Pattern.compile("([A-Z]{6}[A-Z\\d]{2})(?:[A-Z\\d]{3,4})?");

  private static final String LABEL =
      "(?i:(?:swift|bic)(?: ?/ ?(?:swift|bic|bin)| bic)?(?: codes?| number| no\\.?)?)";

  /** It may be spaced, or run into the next label. */
  private static final String CODE =
      ("(?!%1$s(?!\\p{L}))(?<code>[A-Z]{4} ?(?<country>[A-Z]{2}) ?[A-Z\\d]{2}"
              + "(?:(?=%1$s(?!\\p{L}))|(?:[A-Z\\d]{3})?(?:\\b|(?=%1$s(?!\\p{L})|[A-Z][a-z]{2}))))")
          .formatted(NumberLabels.ANY);

  private static final Pattern AFTER_LABEL =
      Pattern.compile("(?<![a-z])" + LABEL + "\\)?[ :–-]++" + CODE);
  private static final Pattern NEXT_IN_LIST = Pattern.compile("(?: ?[,;/] ?| and | or )" + CODE);
  private static final Pattern BEFORE_LABEL =
      Pattern.compile(CODE + " ?[(–-] ?" + LABEL + "\\)?\\.?");

  private BankCodes() {}

  /** The eight characters without the branch, if the word has a code's form. */
  public static Optional<String> institution(String word) {
    Matcher code = IN_MESSAGE.matcher(word);
    return code.matches() ? Optional.of(code.group(1)) : Optional.empty();
  }

  static List<Identifier> labelledIn(String prose) {
    List<Identifier> found = new ArrayList<>();
    if (!prose.contains("SWIFT") && !prose.contains("Swift") && !prose.contains("BIC")) {
      return found;
    }
    Matcher next = NEXT_IN_LIST.matcher(prose);
    for (Matcher first = AFTER_LABEL.matcher(prose); first.find(); ) {
      add(first, first.group(), found);
      for (int at = first.end(); next.region(at, prose.length()).lookingAt(); at = next.end()) {
        add(next, prose.substring(first.start(), next.end()), found);
      }
    }
    Matcher alone = BEFORE_LABEL.matcher(prose);
    if (alone.matches()) {
      add(alone, prose, found);
    }
    return found;
  }

  private static void add(Matcher code, String published, List<Identifier> found) {
    if (Countries.namedOrCoded(code.group("country")).isPresent()) {
      found.add(Identifier.of(IdKind.SWIFT, code.group("code").replace(" ", ""), published));
    }
  }
}
