package dev.crosslist.lists.builder;

import dev.crosslist.files.Text;
import dev.crosslist.ids.ImoNumbers;
import dev.crosslist.ids.NumberScanner;
import dev.crosslist.ids.NumbersInProse;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a list's field for a document's number, which often holds prose or several numbers. */
public final class DocumentField {
  private static final Pattern EXPONENT = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d+");

  private static final String DATE =
      "(\\d{1,2}[./]\\d{1,2}[./]\\d{4}|(?:\\d{1,2} )?[A-Z][a-z]{2,8}\\.? \\d{4})";
  private static final Pattern ISSUED =
      Pattern.compile("\\b[Ii]ss(?:ued?)?\\b(?:(?![Ee]xp)\\D){0,60}?" + DATE);
  private static final Pattern EXPIRES =
      Pattern.compile("\\b[Ee]xp(?:ir\\w+)?\\b\\D{0,20}?" + DATE);

  private DocumentField() {}

  /**
   * Returns the documents, with the country and dates that the text gives. Text without a number
   * becomes a detail of the party. Either text may be empty.
   *
   * @param kind that of a number whose label and form show no other
   */
  public static List<Identifier> read(
      PartyBuilder party, IdKind kind, String number, String description) {
    String whole = (number + " " + description).strip();
    if (whole.isEmpty() || Vocabulary.isPlaceholder(whole)) {
      return List.of();
    }
    if (EXPONENT.matcher(number.isEmpty() ? description : number).matches()) {
      party.notes().count("number lost to a spreadsheet's rounding", whole);
      return List.of();
    }
    List<Identifier> found = numbers(kind, number, description);
    if (found.isEmpty()) {
      party.detail(kind.label(), whole);
    }
    return found;
  }

  /** As {@link #read}, for text that the party keeps anyway. */
  public static List<Identifier> numbers(IdKind kind, String number, String description) {
    String whole = (number + " " + description).strip();
    boolean bare = NumberScanner.isOneNumber(number);
    List<Identifier> found =
        bare
            ? List.of(Identifier.of(NumbersInProse.kindOf(number, description, kind), number, null))
            : NumbersInProse.inField(number.isEmpty() ? description : number, kind);
    String country = Countries.firstIn(whole).orElse(null);
    String issued = date(ISSUED, whole);
    String expires = date(EXPIRES, whole);
    String published = Text.tidy(bare ? description : whole);
    return found.stream()
        .map(id -> new Identifier(id.idType(), id.idNumber(), country, issued, expires, published))
        .toList();
  }

  /** The document, with whatever the list gives in fields of their own in place of the prose's. */
  public static Identifier withFields(
      Identifier id, @Nullable String country, @Nullable String issued, @Nullable String expires) {
    return id.issuedBy(country == null ? id.country() : country)
        .valid(iso(issued, id.issueDate()), iso(expires, id.expiryDate()));
  }

  /** From a field for an IMO number. Text that is none is counted, and kept as another number. */
  public static Identifier imo(PartyBuilder party, String text) {
    String label = "IMO number";
    Optional<Identifier> imo = ImoNumbers.read(text, party.type(), label);
    if (imo.isEmpty()) {
      party.notes().count("IMO number that is not seven digits", text);
    }
    return imo.orElse(Identifier.of(IdKind.OTHER, text, label));
  }

  /** Adds the party's own numbers in its remarks. Sorted by kind, as the formats' orders differ. */
  static List<Identifier> withThoseInRemarks(
      Set<Identifier> identifiers, Set<String> remarks, PartyType type) {
    List<Identifier> all = new ArrayList<>(identifiers);
    for (String text : remarks) {
      for (Identifier mentioned : NumbersInProse.inRemarks(text, type)) {
        if (all.stream().noneMatch(known -> known.idNumber().equals(mentioned.idNumber()))) {
          all.add(mentioned);
        }
      }
    }
    all.sort(Comparator.comparing(Identifier::idType));
    return List.copyOf(all);
  }

  private static @Nullable String date(Pattern event, String prose) {
    Matcher date = event.matcher(prose);
    return date.find() ? iso(date.group(1), null) : null;
  }

  private static @Nullable String iso(@Nullable String date, @Nullable String otherwise) {
    return Optional.ofNullable(date).flatMap(DateSpan::parse).map(DateSpan::iso).orElse(otherwise);
  }
}
