package dev.crosslist.lists.uk;

import static dev.crosslist.lists.xml.XmlSchema.listOf;
import static dev.crosslist.lists.xml.XmlSchema.repeatedTexts;
import static dev.crosslist.lists.xml.XmlSchema.texts;
import static dev.crosslist.lists.xml.XmlSchema.withRepeatedGroups;

import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.TypeGuess;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.XmlFormat;
import dev.crosslist.lists.xml.XmlRecord;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The FCDO's UK-Sanctions-List.xml. */
public final class UkSanctionsXml implements XmlFormat {
  private static final long serialVersionUID = 1L;

  /** The indicators repeat what SanctionsImposed says in words, and a script shows in its text. */
  private static final Set<String> UNREAD =
      Set.of(
          "NonLatinScriptType",
          "SanctionsImposedIndicators",
          "AssetFreeze",
          "ArmsEmbargo",
          "TargetedArmsEmbargo",
          "CharteringOfShips",
          "ClosureOfRepresentativeOffices",
          "CrewServicingOfShipsAndAircraft",
          "Deflag",
          "PreventionOfBusinessArrangements",
          "ProhibitionOfPortEntry",
          "TravelBan",
          "PreventionOfCharteringOfShips",
          "PreventionOfCharteringOfShipsAndAircraft",
          "TechnicalAssistanceRelatedToAircraft",
          "TrustServicesSanctions",
          "DirectorDisqualificationSanction");

  private static final StructType INDIVIDUAL =
      new StructType()
          .add("DOBs", listOf("DOB"))
          .add("Nationalities", listOf("Nationality"))
          .add("Positions", listOf("Position"))
          .add("Genders", listOf("Gender"))
          .add("BirthDetails", listOf("Location", texts("TownOfBirth", "CountryOfBirth")))
          .add(
              "PassportDetails",
              listOf("Passport", repeatedTexts("PassportNumber", "PassportAdditionalInformation")))
          .add(
              "NationalIdentifierDetails",
              listOf(
                  "NationalIdentifier",
                  repeatedTexts(
                      "NationalIdentifierNumber", "NationalIdentifierAdditionalInformation")));

  private static final StructType ENTITY =
      new StructType()
          .add("BusinessRegistrationNumbers", listOf("BusinessRegistrationNumber"))
          .add("TypeOfEntities", listOf("TypeOfEntity"))
          .add("ParentCompanies", listOf("ParentCompany"))
          .add("Subsidiaries", listOf("Subsidiary"));

  private static final StructType SHIP =
      new StructType()
          .add("IMONumbers", listOf("IMONumber"))
          .add("CurrentOwnerOperators", listOf("CurrentOwnerOperator"))
          .add("PreviousOwnerOperators", listOf("PreviousOwnerOperator"))
          .add("CurrentBelievedFlagOfShips", listOf("CurrentBelievedFlagOfShip"))
          .add("PreviousFlags", listOf("PreviousFlag"))
          .add("TypeOfShipDetails", listOf("TypeOfShip"))
          .add("TonnageOfShipDetails", listOf("TonnageOfShip"))
          .add("LengthOfShipDetails", listOf("LengthOfShip"))
          .add("YearsBuilt", listOf("YearBuilt"))
          .add("HullIdentificationNumbers", listOf("HullIdentificationNumber"));

  private static final StructType DESIGNATION =
      texts(
              "UniqueID",
              "OFSIGroupID",
              "UNReferenceNumber",
              "IndividualEntityShip",
              "RegimeName",
              "DateDesignated",
              "LastUpdated",
              "DesignationSource",
              "SanctionsImposed",
              "OtherInformation",
              "UKStatementofReasons")
          .add(
              "Names",
              listOf(
                  "Name",
                  texts(
                      "Name1",
                      "Name2",
                      "Name3",
                      "Name4",
                      "Name5",
                      "Name6",
                      "NameType",
                      "AliasStrength")))
          .add(
              "NonLatinNames",
              listOf("NonLatinName", texts("NameNonLatinScript", "NonLatinScriptLanguage")))
          .add(
              "Addresses",
              listOf(
                  "Address",
                  texts(
                      "AddressLine1",
                      "AddressLine2",
                      "AddressLine3",
                      "AddressLine4",
                      "AddressLine5",
                      "AddressLine6",
                      "AddressPostalCode",
                      "AddressCountry")))
          .add("Titles", listOf("Title"))
          .add("PhoneNumbers", listOf("PhoneNumber"))
          .add("EmailAddresses", listOf("EmailAddress"))
          .add("Websites", listOf("Website"))
          .add("CryptoWalletAddresses", listOf("CryptoWalletAddress"))
          .add("IndividualDetails", listOf("Individual", INDIVIDUAL))
          .add("EntityDetails", listOf("Entity", ENTITY))
          .add("ShipDetails", listOf("Ship", SHIP));

  @Override
  public String name() {
    return "UK Sanctions List XML";
  }

  @Override
  public String source() {
    return Party.UK;
  }

  @Override
  public XmlFormat.Layout layout() {
    return new XmlFormat.Layout(
        "Designations",
        "DateGenerated",
        "Designation",
        "UniqueID",
        withRepeatedGroups(DESIGNATION),
        UNREAD);
  }

  @Override
  public long header(Element date, Place place, Notes notes) {
    if (date.text() != null) {
      notes.publishedOn(place.day("DateGenerated", date.text()));
    }
    return 0;
  }

  @Override
  public String reference(Place place, @Nullable String id) {
    return place.require("UniqueID", id);
  }

  @Override
  public Party party(XmlRecord record, Notes notes) {
    Place place = record.place();
    PartyBuilder party =
        TypeGuess.builder(
            place, record.text("IndividualEntityShip"), notes, () -> typeGuess(record));
    for (XmlRecord name : record.all("Names", "Name")) {
      CompoundFields.name(
              party, i -> name.text("Name" + i), name.text("NameType"), name.text("AliasStrength"))
          .ifPresent(party::name);
    }
    for (XmlRecord name : record.all("NonLatinNames", "NonLatinName")) {
      CompoundFields.nonLatinName(
          party, name.text("NameNonLatinScript"), name.text("NonLatinScriptLanguage"));
    }
    for (XmlRecord address : record.all("Addresses", "Address")) {
      CompoundFields.address(
          party,
          i -> address.text("AddressLine" + i),
          address.text("AddressPostalCode"),
          address.text("AddressCountry"));
    }
    record.all("IndividualDetails", "Individual").forEach(person -> person(person, party));
    for (SimpleField fact : SimpleField.values()) {
      fact.xmlPath().ifPresent(path -> record.texts(path).forEach(text -> fact.addTo(party, text)));
    }
    return party.buildUk(
        reference(place, record.text("UniqueID")),
        NumberFields.groupId(party, record.text("OFSIGroupID")));
  }

  private static TypeGuess typeGuess(XmlRecord record) {
    return TypeGuess.of(
        record.all("Names", "Name").stream()
            .limit(1)
            .flatMap(name -> IntStream.rangeClosed(1, 6).mapToObj(i -> name.text("Name" + i))),
        !record.all("ShipDetails", "Ship").isEmpty(),
        !record.texts("IndividualDetails", "Individual", "DOBs", "DOB").isEmpty());
  }

  private static void person(XmlRecord person, PartyBuilder party) {
    for (XmlRecord birth : person.all("BirthDetails", "Location")) {
      CompoundFields.birthplaces(party, birth.text("TownOfBirth"), birth.text("CountryOfBirth"));
    }
    for (XmlRecord passport : person.all("PassportDetails", "Passport")) {
      NumberFields.addAll(
          party,
          IdKind.PASSPORT,
          passport.texts("PassportNumber"),
          passport.texts("PassportAdditionalInformation"));
    }
    for (XmlRecord id : person.all("NationalIdentifierDetails", "NationalIdentifier")) {
      NumberFields.addAll(
          party,
          IdKind.NATIONAL_ID,
          id.texts("NationalIdentifierNumber"),
          id.texts("NationalIdentifierAdditionalInformation"));
    }
  }
}
