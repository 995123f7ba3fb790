package dev.crosslist.ids;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds where the numbers in a text begin and end, for the list readers, the number index and the
 * document scan alike. Where a number is to be stored, {@link #labelled} gives one reading of the
 * text. Where it is to be looked up, {@link #candidates} gives every reading.
 */
public final class NumberScanner {
  /** The length of the shortest wallet addresses. */
  static final int MIN_LONG_TOKEN = 25;

  /** The one form of wallet address that may hold punctuation. */
  static final String TON_ADDRESS = "[EU]Q[\\w-]{46}";

  private static final int MIN_DIGITS = 4;
  private static final String YEAR = "(?:19|20)\\d\\d";
  private static final String START = "(?<!\\p{Alnum})";

  /** A number may touch its label, stand alone, hold punctuation or spaces, or span two lines. */
  private static final List<Pattern> CANDIDATES =
      Stream.of(
              "(?<=\\p{Alpha})\\d{7,20}+",
              START + "\\p{Alnum}{6,128}+",
              START + "\\p{IsCyrillic}{1,4}+-?\\d{4,20}+",
              START + "\\p{Alnum}{1,20}+(?:[-./]\\p{Alnum}{1,20}+){1,6}+",
              START + TON_ADDRESS,
              START + "(?:[A-Z]{1,3} ?)?\\d{1,12}+(?: \\d{1,12}+){0,5}+",
              START + "\\p{Alnum}{10,100}+ *\\R *\\p{Alnum}{1,100}+")
          .map(form -> Pattern.compile(form + "(?!\\p{Alnum})"))
          .toList();

  /** A short series of capitals may lead, and digits may come in spaced groups. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?:[A-Z]{3} [A-Z]{3} \\d\\d[A-Z]\\d\\d [A-Z]\\d{3}[A-Z]|"
              + "(?:(?!ID|NO|NR|CR)[A-Z]{1,2} )?(?:[A-Z]{1,6}[-/]?)?\\d[A-Z\\d]*+"
              + "(?:(?:[-/._]|- )[A-Z\\d]++(?![a-z])(?<=\\d|[^ ]{2}[A-Z])| (?!(?:19|20)\\d\\d\\b)\\d{1,7}[A-Z]?\\b){0,12}+)");

  /**
   * The FCDO's line breaks get lost, so that a number runs into the next label. That is a known
   * one, a capitalised word, or capitals that announce a further number.
   */
  private static final Pattern BEFORE_JOINED_LABEL =
      Pattern.compile(
          "(?<=\\d{4})(?=%s(?!\\p{L})|[A-Z][a-z]{2}|[A-Z]{3,8}(?: ?:| [–-]) ?[A-Z]{0,4}\\d)"
              .formatted(NumberLabels.ANY));

  /** As in "INN7701000001". In small letters the label could not be taken for a series. */
  private static final Pattern JOINED_LABEL =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?:(?=\\p{Lu})%s(?=[-\\d])|No(?=\\d))".formatted(NumberLabels.ANY));

  /** Between a passport's series and its number, as in "8208 No. 555627". */
  private static final Pattern AFTER_SERIES =
      Pattern.compile("(?<=\\b\\d\\d ?\\d\\d) (?:No\\.?|№) ?(?=\\d{6,7}\\b)");

  private static final Pattern DATE_IN_PROSE =
      Pattern.compile(
          "\\b(?:\\d{1,2}[./]\\d{1,2}[./]|(?:\\d{1,2} )?[A-Z][a-z]{2,8}\\.? )%s\\b(?![-/\\d])"
              .formatted(YEAR));

  private static final Pattern YEARS = Pattern.compile("%1$s(?:[-/]%1$s)?".formatted(YEAR));

  /** Also the number of a law, such as "2014/145", and an amount, such as "1.500.000". */
  private static final Pattern DATE_OR_AMOUNT =
      Pattern.compile(
          ("\\d\\d?[-/.]\\w{1,3}[-/.]\\d{2,4}|%1$s[-/.]\\d\\d?[-/.]\\d\\d?|%1$s[-/]\\d{1,4}"
                  + "|\\d+[-/]%1$s|\\d+\\.\\d\\d?|[\\d.]+\\.000")
              .formatted(YEAR));

  private static final Pattern LONG_TOKEN =
      Pattern.compile(
          "(?![A-Z]++$|[A-Z]?[a-z]++$)\\p{Alnum}{%d,128}|%s"
              .formatted(MIN_LONG_TOKEN, TON_ADDRESS));

  /** A number, with the text back to the previous one and on to the next. */
  record Labelled(String before, String number, String after) {}

  private NumberScanner() {}

  /** Every stretch of the text that could be a number. They overlap, and many are plain words. */
  public static List<MatchResult> candidates(String text) {
    return CANDIDATES.stream().flatMap(form -> form.matcher(text).results()).toList();
  }

  /**
   * Whether this is a long run of letters and digits that is no word, as a wallet address of any
   * chain is. One TRON address in 260 has no digit.
   */
  public static boolean isLongToken(String text) {
    return text.length() >= MIN_LONG_TOKEN && LONG_TOKEN.matcher(text).matches();
  }

  /** Whether the text is one number and holds no label. */
  public static boolean isOneNumber(String text) {
    return NUMBER.matcher(text).matches() && withLabelsApart(text).equals(text);
  }

  /** The numbers of four digits or more, each at its greatest length, without dates and years. */
  static List<Labelled> labelled(String prose) {
    String apart = withLabelsApart(AFTER_SERIES.matcher(prose).replaceAll(" "));
    String text = DATE_IN_PROSE.matcher(apart).replaceAll(";");
    List<MatchResult> numbers =
        NUMBER
            .matcher(text)
            .results()
            .filter(n -> digits(n.group()) >= MIN_DIGITS && !YEARS.matcher(n.group()).matches())
            .toList();
    List<Labelled> found = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      MatchResult number = numbers.get(i);
      int from = i == 0 ? 0 : numbers.get(i - 1).end();
      int to = i == numbers.size() - 1 ? text.length() : numbers.get(i + 1).start();
      found.add(
          new Labelled(
              text.substring(from, number.start()),
              number.group().replace("- ", "-"),
              text.substring(number.end(), to)));
    }
    return found;
  }

  static boolean isDateOrAmount(String candidate) {
    return DATE_OR_AMOUNT.matcher(candidate).matches();
  }

  public static int digits(String text) {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
    }
    return digits;
  }

  private static String withLabelsApart(String text) {
    return JOINED_LABEL
        .matcher(BEFORE_JOINED_LABEL.matcher(text).replaceAll("; "))
        .replaceAll("$0: ");
  }
}
