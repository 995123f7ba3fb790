package dev.crosslist.screen.numbers;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.party.Detail;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the numbers that a list gives only in a party's remarks. */
final class ProseNumbers {
  private static final int FEWEST_DIGITS = 5;
  private static final int SHORTEST = 7;
  private static final String YEAR = "(?:19|20)\\d\\d";
  private static final Predicate<String> IS_DATE =
      Pattern.compile(
              "\\d\\d?[-/]\\w{1,3}[-/]\\d{2,4}|%1$s[-/]\\d\\d?[-/]\\d\\d?|%1$s[-/]\\d{1,4}|\\d+[-/]%1$s"
                  .formatted(YEAR))
          .asMatchPredicate();

  private ProseNumbers() {}

  static List<String> of(Party party) {
    List<String> numbers = new ArrayList<>();
    addFrom(requireNonNullElse(party.remarks(), ""), numbers);
    party.details(Detail.REASONS).forEach(reasons -> addFrom(reasons, numbers));
    numbers.removeIf(IS_DATE);
    return numbers;
  }

  private static void addFrom(String prose, List<String> numbers) {
    int start = 0;
    int digits = 0;
    for (int i = 0; i <= prose.length(); i++) {
      char c = i < prose.length() ? prose.charAt(i) : ' ';
      if (Character.isLetterOrDigit(c) || c == '-' || c == '/') {
        digits += Character.isDigit(c) ? 1 : 0;
      } else {
        if (digits >= FEWEST_DIGITS && i - start >= SHORTEST) {
          numbers.add(prose.substring(start, i));
        }
        start = i + 1;
        digits = 0;
      }
    }
  }
}
