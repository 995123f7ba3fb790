package dev.crosslist.lists.ofac;

import dev.crosslist.files.Text;
import dev.crosslist.ids.ImoNumbers;
import dev.crosslist.ids.RussianNumbers;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.VesselOrAircraftField;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A labelled value. OFAC files passports, genders, web sites and legal notices alike this way. */
public record Feature(
    String label,
    @Nullable String value,
    @Nullable String country,
    @Nullable String issued,
    @Nullable String expires) {

  /** "C.I.N." is an identity card in North Africa, and a company's number in India. */
  private static final Set<String> PERSONAL_OR_CORPORATE = Set.of(Document.UNLABELLED, "C.I.N.");

  /** An identity document, with what OFAC's richer formats add to its number. */
  public record Document(
      Feature feature, @Nullable String authority, @Nullable String comment, boolean valid) {

    /** The label of a document whose file gives it none. */
    public static final String UNLABELLED = "Identification Number";

    /** A fraudulent document still identifies the party who uses it. */
    public void addTo(PartyBuilder party) {
      feature.addTo(party);
      party.detail(
          "Issuing authority", authority == null ? null : feature.value() + ": " + authority);
      party.detail(Detail.COMMENT, comment);
      party.detail("Fraudulent document", valid ? null : feature.value());
    }
  }

  public static Feature of(String label, @Nullable String value) {
    return new Feature(label, value, null, null, null);
  }

  public void addTo(PartyBuilder party) {
    if (value == null) {
      party.notes().count("label without a value", label);
      return;
    }
    Optional<FeatureLabels.Meaning> known = FeatureLabels.meaning(label);
    if (known.isEmpty()) {
      party.notes().count("unknown kind of identifier", label);
    }
    FeatureLabels.Meaning meaning = known.orElseGet(() -> FeatureLabels.guess(label));
    String argument = meaning.argument();
    switch (meaning.fact()) {
      case "id" -> addIdentifier(IdKind.valueOf(argument), value, party);
      case "vesselOrAircraft" ->
          party.vesselOrAircraft(VesselOrAircraftField.valueOf(argument), value);
      case "program" -> addPrograms(value, party);
      case "gender" -> party.gender(value);
      case "title" -> party.title(value);
      case "birthdate" -> party.birthDate(value);
      case "birthplace" -> party.birthplace(value);
      case "nationality" -> party.nationality(value);
      case "citizenship" -> party.citizenship(value);
      default ->
          party.detail(argument.isEmpty() ? StringUtils.stripEnd(label, " :-") : argument, value);
    }
  }

  /** OFAC writes them as "[IRGC] [IFSR]", at times without the outer brackets. */
  public static void addPrograms(String tags, PartyBuilder party) {
    for (String program : StringUtils.split(tags, "[]")) {
      party.program(Text.tidy(StringUtils.strip(program, " ,;.")));
    }
  }

  private void addIdentifier(IdKind labelled, String number, PartyBuilder party) {
    boolean personal =
        party.type() == PartyType.INDIVIDUAL && PERSONAL_OR_CORPORATE.contains(label);
    if (labelled == IdKind.PASSPORT && number.chars().noneMatch(Character::isDigit)) {
      party.detail(label, number);
    } else {
      party.identifier(identifier(personal ? IdKind.NATIONAL_ID : labelled, number, party));
    }
  }

  private Identifier identifier(IdKind labelled, String number, PartyBuilder party) {
    String published = label.replace('’', '\'');
    // Only the number itself says that it is an IMO number: the labels are general ones.
    Optional<Identifier> imo =
        number.startsWith("IMO") ? ImoNumbers.read(number, party.type(), label) : Optional.empty();
    IdKind kind = "Russia".equals(country) ? RussianNumbers.refine(labelled, number) : labelled;
    return imo.orElse(Identifier.of(kind, number, published))
        .issuedBy(country)
        .valid(iso(issued), iso(expires));
  }

  private static @Nullable String iso(@Nullable String date) {
    return date == null ? null : DateSpan.parse(date).map(DateSpan::iso).orElse(date);
  }
}
