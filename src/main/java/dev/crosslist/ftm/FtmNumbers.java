package dev.crosslist.ftm;

import static java.util.Objects.requireNonNull;

import dev.crosslist.ids.ImoNumbers;
import dev.crosslist.ids.NumbersInProse;
import dev.crosslist.ids.UnReferences;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The identifiers of an entity. Each keeps its property as {@code asPublished}. */
public final class FtmNumbers {
  /** The property for a number of any kind. */
  public static final String ANY = "idNumber";

  private static final String REGISTRATION = "registrationNumber";
  private static final Set<String> RUSSIAN = Set.of("innCode", "ogrnCode");

  /** Publishers leave labels in these, as in "TIN: 7701000001". */
  private static final Set<String> FREE_TEXT =
      Set.of(ANY, REGISTRATION, "taxNumber", "passportNumber");

  /** A word in capitals may be the number's series, as in "HRB 26136". */
  private static final Pattern LABEL = Pattern.compile("\\p{Ll}\\.?\\s|\\p{L}\\.?:");

  /** The first property of each kind is the one that is written. */
  private static final Map<String, IdKind> KINDS = new LinkedHashMap<>();

  static {
    put(IdKind.PASSPORT, "passportNumber");
    put(IdKind.NATIONAL_ID, ANY, "socialSecurityNumber");
    put(IdKind.TAX, "taxNumber", "innCode");
    put(IdKind.REGISTRATION, REGISTRATION, "ogrnCode", "uscCode");
    put(IdKind.STATISTICAL, "okpoCode");
    put(IdKind.LEI, "leiCode");
    put(IdKind.SWIFT, "swiftBic");
    put(IdKind.IMO, "imoNumber");
    put(IdKind.MMSI, "mmsi");
    put(IdKind.AIRCRAFT_SERIAL, "serialNumber");
    put(IdKind.WALLET, "publicKey");
    put(IdKind.SHARED_CODE, "kppCode");
    put(
        IdKind.OTHER,
        "vatCode",
        "bikCode",
        "dunsCode",
        "npiCode",
        "cikCode",
        "cageCode",
        "giiNumber",
        "crsNumber",
        "licenseNumber",
        "uniqueEntityId",
        "permId",
        "bvdId",
        "icijId",
        "wikidataId");
  }

  /** The properties that {@link #of} reads. */
  static final List<String> PROPERTIES = List.copyOf(KINDS.keySet());

  private FtmNumbers() {}

  static List<Identifier> of(FtmEntity entity, PartyType holder) {
    List<Identifier> found = new ArrayList<>();
    for (String property : PROPERTIES) {
      for (String value : entity.values(property)) {
        read(property, value, holder).forEach(found::add);
      }
    }
    return found;
  }

  /** Empty where every property would pass the number off as another kind. */
  static Optional<String> property(IdKind kind, PartyType holder) {
    boolean vehicle = holder == PartyType.VESSEL || holder == PartyType.AIRCRAFT;
    boolean hasOwn =
        switch (kind) {
          case PASSPORT -> holder == PartyType.INDIVIDUAL;
          case TAX, REGISTRATION, STATISTICAL, LEI, SWIFT -> !vehicle;
          case IMO, MMSI -> holder == PartyType.VESSEL;
          case COMPANY_IMO -> holder == PartyType.ENTITY;
          case AIRCRAFT_SERIAL -> holder == PartyType.AIRCRAFT;
          default -> false;
        };
    if (hasOwn) {
      IdKind listed = kind == IdKind.COMPANY_IMO ? IdKind.IMO : kind;
      return PROPERTIES.stream().filter(property -> KINDS.get(property) == listed).findFirst();
    }
    if (vehicle) {
      boolean registers = kind == IdKind.REGISTRATION || kind == IdKind.AIRCRAFT_TAIL;
      return registers ? Optional.of(REGISTRATION) : Optional.empty();
    }
    return kind == IdKind.SHARED_CODE || kind == IdKind.LIST_REFERENCE
        ? Optional.empty()
        : Optional.of(ANY);
  }

  private static Stream<Identifier> read(String property, String value, PartyType holder) {
    IdKind usual = usualKind(property, holder);
    if (usual == IdKind.IMO) {
      return Stream.of(
          ImoNumbers.read(value, holder, property)
              .orElse(Identifier.of(IdKind.OTHER, value, property)));
    }
    Identifier whole = Identifier.of(usual, value, property);
    if (!FREE_TEXT.contains(property) || usual == IdKind.AIRCRAFT_TAIL) {
      return Stream.of(RUSSIAN.contains(property) ? whole.issuedBy("Russia") : whole);
    }
    if (UnReferences.in(value).stream().anyMatch(id -> id.idNumber().equals(value))) {
      return Stream.of(Identifier.of(IdKind.UN_REFERENCE, value, property));
    }
    List<Identifier> found = NumbersInProse.inField(value, usual);
    if (found.isEmpty()) {
      return Stream.of(whole);
    }
    return LABEL.matcher(value).find()
        ? found.stream().map(id -> Identifier.of(id.idType(), id.idNumber(), property))
        : Stream.of(Identifier.of(found.get(0).idType(), value, property));
  }

  private static IdKind usualKind(String property, PartyType holder) {
    if (property.equals(ANY) && holder != PartyType.INDIVIDUAL) {
      return IdKind.OTHER;
    }
    return property.equals(REGISTRATION) && holder == PartyType.AIRCRAFT
        ? IdKind.AIRCRAFT_TAIL
        : requireNonNull(KINDS.get(property));
  }

  private static void put(IdKind kind, String... properties) {
    Stream.of(properties).forEach(property -> KINDS.put(property, kind));
  }
}
