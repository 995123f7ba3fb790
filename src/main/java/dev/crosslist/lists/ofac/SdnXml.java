package dev.crosslist.lists.ofac;

import static dev.crosslist.lists.xml.XmlSchema.listOf;
import static dev.crosslist.lists.xml.XmlSchema.texts;
import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.Text;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.TypeGuess;
import dev.crosslist.lists.builder.VesselOrAircraftField;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.XmlFormat;
import dev.crosslist.lists.xml.XmlRecord;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** OFAC's legacy XML: SDN.XML and CONSOLIDATED.XML, in either namespace. */
public record SdnXml(String source) implements OfacFormat, XmlFormat {
  private static final DateTimeFormatter MONTH_FIRST =
      DateTimeFormatter.ofPattern("M/d/uuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

  private static final StructType ENTRY =
      texts("uid", "firstName", "lastName", "title", "sdnType", "remarks")
          .add("programList", listOf("program"))
          .add(
              "idList",
              listOf("id", texts("idType", "idNumber", "idCountry", "issueDate", "expirationDate")))
          .add("akaList", listOf("aka", texts("uid", "type", "category", "firstName", "lastName")))
          .add(
              "addressList",
              listOf(
                  "address",
                  texts(
                      "address1",
                      "address2",
                      "address3",
                      "city",
                      "stateOrProvince",
                      "postalCode",
                      "country",
                      "region")))
          .add("nationalityList", listOf("nationality", texts("country")))
          .add("citizenshipList", listOf("citizenship", texts("country")))
          .add("dateOfBirthList", listOf("dateOfBirthItem", texts("dateOfBirth")))
          .add("placeOfBirthList", listOf("placeOfBirthItem", texts("placeOfBirth")))
          .add(
              "vesselInfo",
              texts(
                  "callSign",
                  "vesselType",
                  "vesselFlag",
                  "vesselOwner",
                  "tonnage",
                  "grossRegisteredTonnage"));

  @Override
  public String name() {
    return "OFAC SDN XML";
  }

  /** The header's tag is misspelt at the source. */
  @Override
  public XmlFormat.Layout layout() {
    return new XmlFormat.Layout(
        "sdnList", "publshInformation", "sdnEntry", "uid", ENTRY, Set.of("uid", "mainEntry"));
  }

  @Override
  public long header(Element header, Place place, Notes notes) {
    String date = header.text("Publish_Date");
    if (date != null) {
      try {
        notes.publishedOn(LocalDate.parse(date, MONTH_FIRST));
      } catch (DateTimeParseException e) {
        throw place.fault("Publish_Date is \"" + date + "\", not a date as month/day/year");
      }
    }
    String count = header.text("Record_Count");
    return count == null ? 0 : place.number("Record_Count", count);
  }

  @Override
  public String reference(Place place, @Nullable String id) {
    return Long.toString(place.number("uid", id));
  }

  @Override
  public Party party(XmlRecord entry, Notes notes) {
    Place place = entry.place();
    long uid = place.number("uid", entry.text("uid"));
    PartyBuilder party =
        TypeGuess.builder(place, entry.text("sdnType"), notes, () -> typeGuess(entry));
    party.name(Name.of(AliasType.PRIMARY, AliasQuality.STRONG, nameParts(entry, party), uid));
    entry.all("akaList", "aka").forEach(aka -> party.name(alias(aka, party)));
    entry.texts("programList", "program").forEach(party::program);
    entry.all("addressList", "address").forEach(address -> party.address(address(address)));
    entry.all("idList", "id").forEach(id -> feature(id).addTo(party));
    entry.texts("nationalityList", "nationality", "country").forEach(party::nationality);
    entry.texts("citizenshipList", "citizenship", "country").forEach(party::citizenship);
    entry.texts("dateOfBirthList", "dateOfBirthItem", "dateOfBirth").forEach(party::birthDate);
    entry.texts("placeOfBirthList", "placeOfBirthItem", "placeOfBirth").forEach(party::birthplace);
    entry.all("vesselInfo").forEach(vessel -> vessel(vessel, party));
    party.title(entry.text("title"));
    Remarks.addProse(party, entry.text("remarks"));
    return party.buildOfac(source, uid);
  }

  private static TypeGuess typeGuess(XmlRecord entry) {
    return TypeGuess.of(
        Stream.of("firstName", "lastName").map(entry::text),
        !entry.all("vesselInfo").isEmpty(),
        !entry.all("dateOfBirthList").isEmpty());
  }

  private static Name alias(XmlRecord aka, PartyBuilder party) {
    return Name.of(
        party.vocabulary().aliasType(requireNonNullElse(aka.text("type"), "AKA")),
        party.vocabulary().quality(aka.text("category")),
        nameParts(aka, party),
        aka.place().rowId(aka.text("uid"), party.notes()));
  }

  private static List<NamePart> nameParts(XmlRecord name, PartyBuilder party) {
    return Names.of(name.text("firstName"), name.text("lastName"), party.type());
  }

  private static Address address(XmlRecord address) {
    return new Address(
        Text.join(", ", Stream.of("address1", "address2", "address3").map(address::text)),
        address.text("city"),
        address.text("stateOrProvince"),
        address.text("postalCode"),
        address.text("country"),
        address.text("region"));
  }

  private static Feature feature(XmlRecord id) {
    return new Feature(
        requireNonNullElse(id.text("idType"), Feature.Document.UNLABELLED),
        id.text("idNumber"),
        id.text("idCountry"),
        id.text("issueDate"),
        id.text("expirationDate"));
  }

  private static void vessel(XmlRecord vessel, PartyBuilder party) {
    party.vesselOrAircraft(VesselOrAircraftField.CALL_SIGN, vessel.text("callSign"));
    party.vesselOrAircraft(VesselOrAircraftField.VESSEL_TYPE, vessel.text("vesselType"));
    party.vesselOrAircraft(VesselOrAircraftField.FLAG, vessel.text("vesselFlag"));
    party.vesselOrAircraft(VesselOrAircraftField.OWNER, vessel.text("vesselOwner"));
    party.vesselOrAircraft(VesselOrAircraftField.TONNAGE, vessel.text("tonnage"));
    party.vesselOrAircraft(
        VesselOrAircraftField.GROSS_TONNAGE, vessel.text("grossRegisteredTonnage"));
  }
}
