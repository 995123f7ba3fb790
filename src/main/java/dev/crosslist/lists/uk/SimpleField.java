package dev.crosslist.lists.uk;

import dev.crosslist.files.Text;
import dev.crosslist.lists.builder.NumberedValues;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.VesselOrAircraftField;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Relationship;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * A UK field that stands on its own, with its path in the XML and its name in columns.txt, which is
 * also its tag in ConList's prose.
 */
enum SimpleField {
  TITLE("Titles/Title", "Title", each(PartyBuilder::title)),
  REGIME("RegimeName", "Regime", Regimes::add),
  REASONS(
      "UKStatementofReasons",
      "UK Statement of Reasons",
      (party, text) -> party.detail(Detail.REASONS, prose(text))),
  OTHER_INFORMATION(
      "OtherInformation", "Other Information", (party, text) -> party.remarks(prose(text))),
  UN_REFERENCE("UNReferenceNumber", "UN Ref", NumberFields::unReferences),
  DESIGNATED("DateDesignated", "Listed On", PartyBuilder::listedOn),
  LAST_UPDATED("LastUpdated", "Last Updated", dated(Detail.LAST_UPDATED)),
  REDESIGNATED("", "Designated on", dated("Designated on the UK Sanctions List")),
  FURTHER_SANCTIONS("", "Further sanctions on", dated("Further sanctions imposed")),
  STATUS("", "Status", detail("Status")),
  DESIGNATION_SOURCE("DesignationSource", "Designation source", detail("Designation source")),
  SANCTIONS("SanctionsImposed", "Sanctions Imposed", SimpleField::sanctions),
  PHONE("PhoneNumbers/PhoneNumber", "Phone number", detail(Detail.PHONE)),
  EMAIL("EmailAddresses/EmailAddress", "Email address", contacts(Detail.EMAIL)),
  WEBSITE("Websites/Website", "Website", contacts(Detail.WEBSITE)),
  WALLET(
      "CryptoWalletAddresses/CryptoWalletAddress", "Crypto wallet address", NumberFields::wallets),
  BIRTH_DATE("IndividualDetails/Individual/DOBs/DOB", "DOB", each(PartyBuilder::birthDate)),
  NATIONALITY(
      "IndividualDetails/Individual/Nationalities/Nationality",
      "Nationality",
      sentences(PartyBuilder::nationality)),
  POSITION("IndividualDetails/Individual/Positions/Position", "Position", detail(Detail.POSITION)),
  GENDER("IndividualDetails/Individual/Genders/Gender", "Gender", PartyBuilder::gender),
  REGISTRATION(
      "EntityDetails/Entity/BusinessRegistrationNumbers/BusinessRegistrationNumber",
      "Business Reg No",
      each(NumberFields::registrations)),
  ENTITY_TYPE(
      "EntityDetails/Entity/TypeOfEntities/TypeOfEntity",
      "Type of entity",
      detail(Detail.ORGANISATION_TYPE)),
  PARENT(
      "EntityDetails/Entity/ParentCompanies/ParentCompany",
      "Parent company",
      related("Parent company")),
  SUBSIDIARY("EntityDetails/Entity/Subsidiaries/Subsidiary", "Subsidiaries", related("Subsidiary")),
  IMO("ShipDetails/Ship/IMONumbers/IMONumber", "IMO number", each(NumberFields::imo)),
  OWNER(
      "ShipDetails/Ship/CurrentOwnerOperators/CurrentOwnerOperator",
      "Current owners",
      vesselOrAircraft(VesselOrAircraftField.OWNER)),
  FORMER_OWNER(
      "ShipDetails/Ship/PreviousOwnerOperators/PreviousOwnerOperator",
      "Previous owners",
      related("Former owner")),
  FLAG(
      "ShipDetails/Ship/CurrentBelievedFlagOfShips/CurrentBelievedFlagOfShip",
      "Flag of ship",
      vesselOrAircraft(VesselOrAircraftField.FLAG)),
  FORMER_FLAG(
      "ShipDetails/Ship/PreviousFlags/PreviousFlag",
      "Previous flags",
      sentences((party, flag) -> party.detail(Detail.FORMER_FLAG, flag))),
  SHIP_TYPE(
      "ShipDetails/Ship/TypeOfShipDetails/TypeOfShip",
      "Type of ship",
      vesselOrAircraft(VesselOrAircraftField.VESSEL_TYPE)),
  TONNAGE(
      "ShipDetails/Ship/TonnageOfShipDetails/TonnageOfShip",
      "Tonnage of ship",
      vesselOrAircraft(VesselOrAircraftField.TONNAGE)),
  LENGTH("ShipDetails/Ship/LengthOfShipDetails/LengthOfShip", "Length of ship", detail("Length")),
  YEAR_BUILT("ShipDetails/Ship/YearsBuilt/YearBuilt", "Year built", detail(Detail.YEAR_BUILT)),
  HULL(
      "ShipDetails/Ship/HullIdentificationNumbers/HullIdentificationNumber",
      "Hull identification number",
      each(
          (party, number) ->
              party.identifier(Identifier.of(IdKind.OTHER, number, "Hull identification number"))));

  static final Set<String> DATES =
      Set.of(BIRTH_DATE.tag, DESIGNATED.tag, REDESIGNATED.tag, LAST_UPDATED.tag);

  private static final Pattern SENTENCE_BREAK = Pattern.compile("(?<!\\bSt)\\. ");

  private static final Pattern LIST_BREAK = Pattern.compile("[,;] | and ");

  final String tag;
  private final String xmlPath;

  @SuppressWarnings("ImmutableEnumChecker") // Every sink is a stateless function.
  private final BiConsumer<PartyBuilder, String> sink;

  SimpleField(String xmlPath, String tag, BiConsumer<PartyBuilder, String> sink) {
    this.xmlPath = xmlPath;
    this.tag = tag;
    this.sink = sink;
  }

  /** Empty for a field that only ConList has. */
  Optional<String[]> xmlPath() {
    return xmlPath.isEmpty() ? Optional.empty() : Optional.of(xmlPath.split("/", -1));
  }

  void addTo(PartyBuilder party, @Nullable String text) {
    if (text != null && !Vocabulary.isPlaceholder(text)) {
      sink.accept(party, text);
    }
  }

  private static BiConsumer<PartyBuilder, String> each(BiConsumer<PartyBuilder, String> sink) {
    return (party, cell) ->
        NumberedValues.values(cell).stream()
            .map(NumberedValues::stripPunctuation)
            .filter(value -> !value.isEmpty())
            .forEach(value -> sink.accept(party, value));
  }

  /** For values with no full stop of their own, which ConList also packs as sentences. */
  private static BiConsumer<PartyBuilder, String> sentences(BiConsumer<PartyBuilder, String> sink) {
    return each(
        (party, value) ->
            SENTENCE_BREAK.splitAsStream(value).forEach(one -> sink.accept(party, one)));
  }

  private static BiConsumer<PartyBuilder, String> contacts(String field) {
    return sentences(
        (party, several) ->
            LIST_BREAK.splitAsStream(several).forEach(one -> party.detail(field, one)));
  }

  private static BiConsumer<PartyBuilder, String> detail(String field) {
    return each((party, value) -> party.detail(field, value));
  }

  private static BiConsumer<PartyBuilder, String> dated(String field) {
    return (party, date) ->
        party.detail(field, DateSpan.parse(date).map(DateSpan::iso).orElse(date));
  }

  private static BiConsumer<PartyBuilder, String> vesselOrAircraft(VesselOrAircraftField field) {
    return each((party, value) -> party.vesselOrAircraft(field, value));
  }

  private static BiConsumer<PartyBuilder, String> related(String type) {
    return each((party, name) -> party.relationship(new Relationship(type, name, null)));
  }

  private static void sanctions(PartyBuilder party, String measures) {
    Arrays.stream(measures.split("\\|"))
        .forEach(measure -> party.detail(Detail.SANCTION, Text.tidy(measure)));
  }

  /** The FCDO's prose holds HTML entities, escaped once more for the file. */
  private static String prose(String text) {
    return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
  }
}
