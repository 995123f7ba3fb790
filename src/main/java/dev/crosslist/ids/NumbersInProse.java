package dev.crosslist.ids;

import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Decides which of the numbers in a list's prose are a party's, and of what kind they are. */
public final class NumbersInProse {
  private static final Pattern CLOSING_LABEL =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?<label>"
              + NumberLabels.ANY
              + "\\)?(?i: (?:identification|id|code|number|no\\.?))*+(?: \\([\\p{L} ]{2,30}\\))?)"
              + "[ :#№–-]*+$");
  private static final int MAX_LABEL_LENGTH = 100;
  private static final int MIN_DIGITS = 5;
  private static final int MIN_UNLABELLED_LENGTH = 7;

  private NumbersInProse() {}

  /**
   * All in a field for numbers, such as "INN: 7701000001OGRN: 1027700000001". One that has no label
   * and no distinctive form is of the {@code usual} kind.
   */
  public static List<Identifier> inField(String field, IdKind usual) {
    List<Identifier> found = new ArrayList<>(BankCodes.labelledIn(field));
    found.addAll(WalletAddresses.in(field));
    String rest = field;
    for (Identifier taken : found) {
      rest = rest.replace(taken.idNumber(), "; ");
    }
    List<NumberScanner.Labelled> numbers = NumberScanner.labelled(rest);
    for (NumberScanner.Labelled number : numbers) {
      boolean labelFollows = numbers.size() == 1 && number.before().isBlank();
      String label = labelFollows ? number.after() : number.before();
      IdKind kind = kindOf(number.number(), label, usual);
      found.add(Identifier.of(kind, number.number(), field));
    }
    return found;
  }

  /**
   * A party's own. Remarks also hold dates, telephones and other parties' numbers, so a number
   * counts only by its form, or straight after a label that suits the kind of party.
   */
  public static List<Identifier> inRemarks(String remarks, PartyType holder) {
    List<Identifier> found = new ArrayList<>();
    if (holder == PartyType.ENTITY) {
      found.addAll(BankCodes.labelledIn(remarks));
    }
    // Most remarks hold no number, and a test for a run costs far less than the patterns.
    if (longestRun(remarks, c -> c != ' ') >= NumberScanner.MIN_LONG_TOKEN) {
      found.addAll(WalletAddresses.in(remarks));
    }
    found.addAll(UnReferences.labelledIn(remarks));
    if (longestRun(remarks, c -> Character.isDigit(c) || c == '-') >= MIN_DIGITS) {
      NumberScanner.labelled(remarks).forEach(number -> own(number, holder).ifPresent(found::add));
    }
    return found;
  }

  /**
   * Whatever a search should find, whoever it belongs to: the long numbers in a party's remarks and
   * statements of reasons, and the long tokens in any of its details.
   */
  public static List<String> mentioned(Party party) {
    List<String> found = new ArrayList<>();
    if (party.remarks() != null) {
      found.addAll(mentioned(party.remarks()));
    }
    for (Detail detail : party.details()) {
      mentioned(detail.value()).stream()
          .filter(
              number -> detail.field().equals(Detail.REASONS) || NumberScanner.isLongToken(number))
          .forEach(found::add);
    }
    return found;
  }

  /** By its form, or else by its label, or else the {@code usual} kind. */
  public static IdKind kindOf(String number, String label, IdKind usual) {
    if (usual == IdKind.PASSPORT) {
      return usual;
    }
    IdKind labelled = NumberLabels.kind(label).orElse(usual);
    return switch (labelled) {
      case IMO -> IdKind.COMPANY_IMO; // A ship's own number has a field of its own.
      case SWIFT -> BankCodes.institution(number).isPresent() ? labelled : IdKind.OTHER;
      default -> NumberForms.refine(labelled, number);
    };
  }

  private static Optional<Identifier> own(NumberScanner.Labelled found, PartyType holder) {
    Matcher closing = CLOSING_LABEL.matcher(StringUtils.right(found.before(), MAX_LABEL_LENGTH));
    if (!closing.find()) {
      return Optional.empty();
    }
    String label = closing.group("label");
    String number = found.number();
    IdKind kind = NumberLabels.kind(label).orElse(IdKind.OTHER);
    if (kind == IdKind.IMO) {
      return ImoNumbers.read(StringUtils.substringBefore(number, ' '), holder, label)
          .filter(ImoNumbers::suitsHolder);
    }
    boolean suits =
        switch (kind) {
          case PASSPORT, NATIONAL_ID -> holder == PartyType.INDIVIDUAL;
          // An OGRNIP registers a person as a sole trader.
          case REGISTRATION ->
              holder == PartyType.ENTITY || Strings.CI.startsWithAny(label, "OGRNIP", "ОГРНИП");
          case STATISTICAL, LEI -> holder == PartyType.ENTITY;
          case SWIFT -> false;
          case MMSI -> holder == PartyType.VESSEL;
          default -> true;
        };
    return suits && NumberScanner.digits(number) >= MIN_DIGITS
        ? Optional.of(Identifier.of(NumberForms.refine(kind, number), number, label))
        : Optional.empty();
  }

  /** Word by word, since spaced digits without a label are telephones and amounts. */
  private static List<String> mentioned(String prose) {
    List<String> found = new ArrayList<>();
    for (String word : StringUtils.split(prose.replace("No.", "No. "))) {
      if (word.length() >= NumberScanner.MIN_LONG_TOKEN || isLongNumber(word)) {
        for (MatchResult candidate : NumberScanner.candidates(word)) {
          String text = candidate.group();
          if (NumberScanner.isLongToken(text)
              || (isLongNumber(text)
                  && !NumberScanner.isDateOrAmount(text)
                  && !isTail(word, candidate))) {
            found.add(text);
          }
        }
      }
    }
    return found;
  }

  private static boolean isLongNumber(String text) {
    return text.length() >= MIN_UNLABELLED_LENGTH && NumberScanner.digits(text) >= MIN_DIGITS;
  }

  /** The end of "AB-1234567", or of a link, would meet other numbers by chance. */
  private static boolean isTail(String word, MatchResult candidate) {
    String before = StringUtils.stripEnd(word.substring(0, candidate.start()), "-/");
    return !before.isEmpty() && Character.isLetterOrDigit(before.charAt(before.length() - 1));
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
