package dev.crosslist.lists.builder;

import static dev.crosslist.party.NamePart.isLatin;

import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/**
 * Splits a field that holds several names. A wrong split loses a name and adds fragments that raise
 * false alerts, so a mark that may also stand inside one name splits only where the pieces show it.
 */
public final class NamesInText {
  private static final String LANGUAGE =
      "(?:Arabic|Belaruss?ian|Burmese|Chinese|Cyrillic|Farsi|Hebrew|Korean|Persian|Russian|Ukrainian)";

  /** Words that announce further names. */
  private static final String LABEL =
      "(?:(?i:(?:also|formerly|previously) known as|[af]\\.k\\.a\\.?)[:,]? |aka "
          + "|(?:(?:[Ii]n )?%s|[Oo]riginal script) ?: ?)".formatted(LANGUAGE);

  private static final Pattern LABELLED = Pattern.compile("(?<!\\p{L})" + LABEL);
  private static final Pattern BARE_LABEL = Pattern.compile(LANGUAGE);
  private static final Pattern NOTE =
      Pattern.compile(
          "(?i) ?\\((?:original script|initials|combat name|nom de guerre|previously listed as)\\)"
              + "|(?<=\\()previously listed as[.,] ");

  /** With one level of brackets inside. Lists cut long cells, so the last may not close. */
  private static final Pattern BRACKETS =
      Pattern.compile(" ?\\(((?:[^()]++|\\([^()]*+\\))*+)(?:\\)|$)");

  private static final Pattern SEPARATOR =
      Pattern.compile(";,? ?(?:and )?| [b-h]\\) |(?<!\\p{L})" + LABEL);
  private static final Pattern ALTERNATIVE =
      Pattern.compile(" or | / ?|/ |(?<=[\"»”])/|(?<=\\p{L}{3})/(?=\\p{L}{3})");
  private static final Pattern COMMA = Pattern.compile(", (?:and )?|(?<=\\p{L}),(?=\\p{Lu})");
  private static final Pattern AND = Pattern.compile(" and ");
  private static final Pattern SQUARE_BRACKETS = Pattern.compile("\\[(" + LABEL + "[^]]*)]");
  private static final int MIN_SHARED_WORD = 4;

  private NamesInText() {}

  /**
   * Splits at semicolons and at labels such as "a.k.a." or "Russian:". Brackets stay in the name
   * unless they hold such a list, or the name in another script.
   *
   * @return at least one name, the leading one first
   */
  public static List<String> split(String text) {
    return orWhole(separate(text), text);
  }

  /** For a list of aliases in free text: also splits at "or", slashes, commas and "and". */
  public static List<String> splitList(String text, PartyType type) {
    return orWhole(
        separate(text).stream().flatMap(piece -> listed(piece, type).stream()).toList(), text);
  }

  private static List<String> separate(String text) {
    if (StringUtils.containsNone(text, ";():")
        && !Strings.CS.containsAny(text, ".k.a", "aka ", "known as")) {
      return List.of(text);
    }
    String plain = SQUARE_BRACKETS.matcher(NOTE.matcher(text).replaceAll("")).replaceAll("($1)");
    List<String> bracketed = new ArrayList<>();
    String outside =
        BRACKETS
            .matcher(plain)
            .replaceAll(
                brackets -> {
                  String inside = brackets.group(1);
                  if (LABELLED.matcher(inside).lookingAt()) {
                    bracketed.addAll(splitList(inside, PartyType.ENTITY));
                  } else if (inside.contains(";")
                      || isOtherScript(inside, plain.substring(0, brackets.start()))) {
                    bracketed.addAll(separate(inside));
                  } else {
                    return Matcher.quoteReplacement(brackets.group());
                  }
                  return "";
                });
    return Stream.concat(SEPARATOR.splitAsStream(outside), bracketed.stream()).toList();
  }

  private static List<String> listed(String text, PartyType type) {
    List<String> names = new ArrayList<>();
    for (String alternative : splitWhere(text, ALTERNATIVE, (left, right) -> true)) {
      for (String item :
          splitWhere(alternative, COMMA, (left, right) -> commaSeparates(left, right, type))) {
        names.addAll(splitWhere(item, AND, (left, right) -> andSeparates(left, right, type)));
      }
    }
    return names;
  }

  /**
   * Splits at each mark outside brackets and quotes whose two neighbouring pieces pass the test.
   */
  private static List<String> splitWhere(
      String text, Pattern mark, BiPredicate<String, String> separates) {
    List<MatchResult> marks = mark.matcher(text).results().toList();
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < marks.size(); i++) {
      String left = text.substring(start, marks.get(i).start());
      int end = i + 1 < marks.size() ? marks.get(i + 1).start() : text.length();
      String right = text.substring(marks.get(i).end(), end);
      if (!left.isBlank() && !right.isBlank() && !isOpen(left) && separates.test(left, right)) {
        pieces.add(left);
        start = marks.get(i).end();
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  /** Not in "Orlov, Ivan Petrovich", "Vostok, LLC" or "Ministry of culture, sport and tourism". */
  private static boolean commaSeparates(String left, String right, PartyType type) {
    if (isLatin(left) != isLatin(right) && !isLegalForm(right)) {
      return true;
    }
    if (type == PartyType.INDIVIDUAL) {
      return left.contains(" ") || !right.strip().contains(" ");
    }
    return !isLegalForm(right) && !Character.isLowerCase(right.charAt(0));
  }

  /** An "and" is more often part of an organisation's name than between two of its names. */
  private static boolean andSeparates(String left, String right, PartyType type) {
    List<String> rightWords = NameCleaner.words(right);
    return type == PartyType.INDIVIDUAL
        || !isLatin(left)
        || !isLatin(right)
        || (rightWords.size() > 1 && NameCleaner.isLegalForm(rightWords.get(0)))
        || NameCleaner.words(left).stream()
            .anyMatch(word -> word.length() >= MIN_SHARED_WORD && rightWords.contains(word));
  }

  /** One word after several is an abbreviation or a place, unless its script has no spaces. */
  private static boolean isOtherScript(String inside, String before) {
    boolean wholeName =
        inside.contains(" ")
            || !before.contains(" ")
            || inside.codePoints().anyMatch(Character::isIdeographic);
    return !before.isBlank()
        && isLatin(inside) != isLatin(before)
        && wholeName
        && !isLegalForm(inside);
  }

  /** Whether a bracket or a quotation has begun in the text and not ended. */
  private static boolean isOpen(String text) {
    return text.lastIndexOf('(') > text.lastIndexOf(')')
        || text.lastIndexOf('«') > text.lastIndexOf('»')
        || text.lastIndexOf('“') > text.lastIndexOf('”')
        || startsQuotation(text, text.lastIndexOf('"'));
  }

  private static boolean startsQuotation(String text, int quote) {
    return quote >= 0
        && (quote == 0 || text.charAt(quote - 1) == ' ')
        && !text.startsWith(" ", quote + 1);
  }

  private static boolean isLegalForm(String text) {
    return NameCleaner.isLegalForm(String.join("", NameCleaner.words(text)));
  }

  private static List<String> orWhole(List<String> pieces, String text) {
    if (pieces.equals(List.of(text))) {
      return pieces;
    }
    List<String> names =
        pieces.stream()
            .map(piece -> withoutStrayBracket(StringUtils.strip(piece, " ,;")))
            .filter(name -> name.codePoints().anyMatch(Character::isLetterOrDigit))
            .filter(name -> !BARE_LABEL.matcher(name).matches()) // A label whose name was cut off.
            .distinct()
            .toList();
    return names.isEmpty() ? List.of(text) : names;
  }

  private static String withoutStrayBracket(String name) {
    if (!name.contains("(")) {
      return StringUtils.stripEnd(name, ") ");
    }
    return name.contains(")") ? name : StringUtils.stripStart(name, "( ");
  }
}
