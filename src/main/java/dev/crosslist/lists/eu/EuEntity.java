package dev.crosslist.lists.eu;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.Text;
import dev.crosslist.ids.RussianNumbers;
import dev.crosslist.ids.UnReferences;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.builder.DatesInText;
import dev.crosslist.lists.builder.DocumentField;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.TypeGuess;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.party.Address;
import dev.crosslist.party.Countries;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** Reads one {@code sanctionEntity}. */
final class EuEntity {
  /** Not "Date of UN designation", which is another list's. */
  private static final Pattern LISTED_ON =
      Pattern.compile(
          "(?i)date of (?:EU )?(?:listing|designation)(?: referred to in [^:]{1,50})?:? ?");

  private static final Map<String, IdKind> DOCUMENT_KINDS =
      Map.of(
          "passport", IdKind.PASSPORT,
          "id", IdKind.NATIONAL_ID,
          "ssn", IdKind.NATIONAL_ID,
          "unssn", IdKind.NATIONAL_ID,
          "fiscalcode", IdKind.TAX,
          "taxid", IdKind.TAX,
          "euvat", IdKind.TAX,
          "regnumber", IdKind.REGISTRATION);
  private static final List<String> DOCUMENT_FLAGS =
      List.of("diplomatic", "knownExpired", "knownFalse", "reportedLost", "revokedByIssuer");
  private static final Map<String, String> CONTACTS =
      Map.of("WEB", Detail.WEBSITE, "EMAIL", Detail.EMAIL, "PHONE", Detail.PHONE, "FAX", "Fax");
  private static final String UNKNOWN_COUNTRY = "00";

  private final PartyBuilder party;

  private EuEntity(PartyBuilder party) {
    this.party = party;
  }

  static PartyBuilder read(Element entity, Place place, Notes notes) {
    String type = entity.first("subjectType").map(subject -> subject.value("code")).orElse(null);
    PartyBuilder party = TypeGuess.builder(place, type, notes, () -> typeGuess(entity));
    EuEntity reader = new EuEntity(party);
    EuNames.addAll(party, entity.all("nameAlias"));
    reader.references(entity);
    reader.listing(entity);
    entity.all("citizenship").forEach(reader::citizenship);
    entity.all("birthdate").forEach(reader::birth);
    entity.all("address").forEach(reader::address);
    entity.all("identification").forEach(reader::document);
    reader.annotations(entity);
    return party;
  }

  /** The file has no ships: its IMO numbers are companies'. */
  private static TypeGuess typeGuess(Element entity) {
    return TypeGuess.of(
        entity.first("nameAlias").stream().map(name -> name.value("wholeName")),
        false,
        entity.first("birthdate").isPresent());
  }

  private void references(Element entity) {
    String own = entity.value("euReferenceNumber");
    if (own != null) {
      party.identifier(Identifier.of(IdKind.LIST_REFERENCE, own, "EU reference number"));
    }
    String un = entity.value("unitedNationId");
    if (un != null) {
      UnReferences.leading(un)
          .ifPresentOrElse(party::identifier, () -> party.detail("UN reference", un));
    }
  }

  /** The {@code regulation} is the latest act on the party, so its dates are not the listing's. */
  private void listing(Element entity) {
    for (Element regulation : entity.all("regulation")) {
      party.program(regulation.value("programme"));
      party.authority(regulation.value("numberTitle"));
      party.detail(Detail.LAST_UPDATED, regulation.value("publicationDate"));
      party.detail("Legal act", regulation.text("publicationUrl"));
      party.detail("Corrigendum", regulation.text("corrigendum"));
    }
    String details = entity.value("designationDetails");
    party.detail("Designation details", details);
    entity.texts("remark").forEach(party::remarks);
    party.listedOn(entity.value("designationDate"));
    if (entity.value("designationDate") == null) {
      Stream.concat(Stream.ofNullable(details), entity.texts("remark").stream())
          .forEach(prose -> DatesInText.dayAfter(LISTED_ON, prose).ifPresent(party::listedOn));
    }
    String delisted = entity.value("delistingDate");
    if (delisted != null) {
      party.detail("Delisted on", delisted);
      party.notes().count("party with a delisting date, still screened", delisted);
    }
  }

  private void citizenship(Element citizenship) {
    party.citizenship(country(citizenship));
    party.detail("Citizenship region", citizenship.value("region"));
    party.detail("Citizenship acquired", citizenship.value("acquisitionDate"));
    party.detail("Citizenship lost", citizenship.value("disenfranchisementDate"));
  }

  /** One element holds a date, a place, or both. */
  private void birth(Element born) {
    String date = birthDate(born);
    party.birthDate(date != null && born.is("circa") ? "circa " + date : date);
    party.birthplace(
        Text.join(
            ", ",
            Stream.concat(
                Stream.of("place", "city", "zipCode", "region").map(born::value),
                Stream.ofNullable(country(born)))));
  }

  /**
   * {@code birthdate} is Gregorian whatever the calendar of the parts. Other years stay text:
   * "ISLAMIC" stands for the lunar and the solar calendar alike, which are 40 years apart.
   */
  private static @Nullable String birthDate(Element born) {
    if (born.value("birthdate") != null) {
      return born.value("birthdate");
    }
    String date =
        born.value("year") == null
            ? joined(" to ", born, "yearRangeFrom", "yearRangeTo")
            : born.value("monthOfYear") == null
                ? born.value("year")
                : joined("/", born, "dayOfMonth", "monthOfYear", "year");
    String calendar = requireNonNullElse(born.value("calendarType"), "GREGORIAN");
    return date == null || calendar.equals("GREGORIAN") ? date : date + " (" + calendar + ")";
  }

  private void address(Element address) {
    party.address(
        new Address(
            joined(", ", address, "street", "poBox", "place"),
            address.value("city"),
            address.value("region"),
            address.value("zipCode"),
            country(address),
            null));
    for (Element contact : address.all("contactInfo")) {
      String key = requireNonNullElse(contact.value("key"), "Contact");
      party.detail(CONTACTS.getOrDefault(key, key), contact.value("value"));
    }
  }

  private void document(Element document) {
    String code = requireNonNullElse(document.value("identificationTypeCode"), "other");
    String description =
        Text.join(
            ", ",
            Stream.of(
                    Stream.ofNullable(
                        requireNonNullElse(document.value("identificationTypeDescription"), code)),
                    DOCUMENT_FLAGS.stream().filter(document::is),
                    Stream.of("issuedBy", "region", "nameOnDocument").map(document::value),
                    document.texts("remark").stream())
                .flatMap(Function.identity()));
    String issued =
        ObjectUtils.firstNonNull(document.value("issueDate"), document.value("validFrom"));
    Stream.of(document.value("number"), document.value("latinNumber"))
        .filter(number -> number != null && !Vocabulary.isPlaceholder(number))
        .distinct()
        .flatMap(number -> numbers(code, number, requireNonNullElse(description, code)).stream())
        .map(
            id ->
                DocumentField.withFields(id, country(document), issued, document.value("validTo")))
        .forEach(party::identifier);
  }

  private List<Identifier> numbers(String code, String number, String description) {
    if (code.equals("imo")) {
      return List.of(DocumentField.imo(party, number));
    } else if (code.equals("swiftbic")) {
      return List.of(Identifier.of(IdKind.SWIFT, number.replace(" ", ""), description));
    } else if (party.type() == PartyType.ENTITY && RussianNumbers.looksLikeKpp(number)) {
      return List.of(Identifier.of(IdKind.SHARED_CODE, number, description));
    }
    return DocumentField.read(
        party, DOCUMENT_KINDS.getOrDefault(code, IdKind.OTHER), number, description);
  }

  /** Any element may carry remarks and pairs of a key and a value. */
  private void annotations(Element entity) {
    for (Element part : entity.children()) {
      if (!part.name().equals("identification")) {
        part.texts("remark").forEach(remark -> party.detail(Detail.COMMENT, remark));
      }
    }
    Stream.concat(Stream.of(entity), entity.children().stream())
        .flatMap(element -> element.all("additionalInformation").stream())
        .forEach(
            pair ->
                party.detail(
                    requireNonNullElse(pair.value("key"), Detail.COMMENT), pair.value("value")));
  }

  /** By its code, since the descriptions are in capitals and their own spelling. */
  private static @Nullable String country(Element element) {
    String code = element.value("countryIso2Code");
    if (UNKNOWN_COUNTRY.equals(code)) {
      return null;
    }
    return Optional.ofNullable(code)
        .flatMap(Countries::namedOrCoded)
        .orElse(ObjectUtils.firstNonNull(element.value("countryDescription"), code));
  }

  private static @Nullable String joined(String separator, Element element, String... attributes) {
    return Text.join(separator, Stream.of(attributes).map(element::value));
  }
}
