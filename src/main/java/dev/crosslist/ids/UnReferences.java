package dev.crosslist.ids;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The UN's permanent reference numbers, always written as "QDi.001". */
public final class UnReferences {
  /** Until 2014 "QI.A.12.01" stood for QDi.012, and "TE.H.10.12" for TAe.010. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\\b(?:(?<list>[A-Z]{2})(?<kind>[ieIE])\\.? ?(?<number>\\d{2,3})"
              + "|(?<oldList>[QT])(?<oldKind>[IE])\\.[A-Z]\\.(?<oldNumber>\\d{1,3})\\.\\d\\d)\\b");

  private static final Pattern LEADING =
      Pattern.compile("(?i)([A-Z]{2})([ie])\\.? ?(\\d{3})(?!\\d)");
  private static final Pattern LABEL = Pattern.compile("\\bUN [Rr]ef(?:erence)?[.:]? ?");

  private UnReferences() {}

  /** All in a field that holds nothing else. */
  public static List<Identifier> in(String field) {
    List<Identifier> found = new ArrayList<>();
    for (Matcher reference = REFERENCE.matcher(field); reference.find(); ) {
      found.add(identifier(reference));
    }
    return found;
  }

  /**
   * The one that a text starts with. It must have all three digits: where a list has cut "QDi.433"
   * to "QDi.43", the padded number would be another party's.
   */
  public static Optional<Identifier> leading(String text) {
    Matcher reference = LEADING.matcher(text);
    if (!reference.lookingAt()) {
      return Optional.empty();
    }
    String spelt =
        reference.group(1).toUpperCase(Locale.ROOT)
            + reference.group(2).toLowerCase(Locale.ROOT)
            + "."
            + reference.group(3);
    return Optional.of(
        Identifier.of(
            IdKind.UN_REFERENCE,
            spelt,
            spelt.equals(reference.group()) ? null : reference.group()));
  }

  /** Only those after "UN Ref", since prose cites a party's associates by their references too. */
  static List<Identifier> labelledIn(String prose) {
    List<Identifier> found = new ArrayList<>();
    if (prose.contains("UN ")) {
      for (Matcher label = LABEL.matcher(prose); label.find(); ) {
        Matcher reference = REFERENCE.matcher(prose).region(label.end(), prose.length());
        if (reference.lookingAt()) {
          found.add(identifier(reference));
        }
      }
    }
    return found;
  }

  private static Identifier identifier(Matcher found) {
    boolean old = found.group("list") == null;
    String list = old ? (found.group("oldList").equals("Q") ? "QD" : "TA") : found.group("list");
    String kind = found.group(old ? "oldKind" : "kind").toLowerCase(Locale.ROOT);
    String number = found.group(old ? "oldNumber" : "number");
    String reference = list + kind + "." + "0".repeat(3 - number.length()) + number;
    return Identifier.of(
        IdKind.UN_REFERENCE, reference, reference.equals(found.group()) ? null : found.group());
  }
}
