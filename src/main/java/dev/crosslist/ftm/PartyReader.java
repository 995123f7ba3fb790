package dev.crosslist.ftm;

import dev.crosslist.ids.NumbersInProse;
import dev.crosslist.party.Address;
import dev.crosslist.party.AircraftInfo;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.Relationship;
import dev.crosslist.party.VesselInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads an entity, with all that is nested in it, as a party. */
public final class PartyReader {
  static final String TOPIC = "Topic";

  /** Properties that become details under a field that other lists have too. */
  static final Map<String, String> DETAILS =
      Map.of(
          "position", Detail.POSITION,
          "website", Detail.WEBSITE,
          "email", Detail.EMAIL,
          "phone", Detail.PHONE,
          "legalForm", Detail.ORGANISATION_TYPE,
          "buildDate", Detail.YEAR_BUILT,
          "fatherName", "Father's name",
          "modifiedAt", Detail.LAST_UPDATED,
          "topics", TOPIC);

  private static final int MAX_COUNTRY_LENGTH = 60;

  private final FtmEntity entity;
  private final PartyType type;
  private final BiConsumer<String, String> notes;

  /** The properties that have no column, and so become details. */
  private final Set<String> unread;

  private PartyReader(FtmEntity entity, PartyType type, BiConsumer<String, String> notes) {
    this.entity = entity;
    this.type = type;
    this.notes = notes;
    this.unread = new TreeSet<>(entity.properties());
    unread.removeAll(FtmNames.PROPERTIES);
    unread.removeAll(FtmNumbers.PROPERTIES);
    unread.removeAll(FlatExport.OUTGOING);
  }

  /**
   * A property without a column becomes a detail under its own name. An entity without a name is
   * named by its caption, its first number or its id.
   *
   * @param source the code of the party's list
   * @param notes takes the kind and the value of whatever is not understood
   */
  public static Party read(
      FtmEntity entity, PartyType type, String source, BiConsumer<String, String> notes) {
    return new PartyReader(entity, type, notes).party(source);
  }

  /** An address on one line, whose last part may be its country. */
  static Address address(String line, @Nullable String country) {
    Optional<String> named = Countries.named(line);
    String rest = named.isPresent() ? null : line;
    // Some countries' names hold a comma, as "Korea, North" does.
    int first = line.indexOf(',', line.length() - MAX_COUNTRY_LENGTH);
    for (int comma = first; named.isEmpty() && comma > 0; comma = line.indexOf(',', comma + 1)) {
      named = Countries.named(line.substring(comma + 1));
      rest = named.isPresent() ? line.substring(0, comma) : line;
    }
    boolean agrees = country == null || named.equals(Optional.of(country));
    return new Address(
        agrees ? rest : line, null, null, null, agrees ? named.orElse(null) : country, null);
  }

  static List<String> countries(
      FtmEntity entity, BiConsumer<String, String> notes, String... properties) {
    Set<String> countries = new LinkedHashSet<>();
    for (String code : entity.values(properties)) {
      CountryCodes.name(code)
          .ifPresentOrElse(countries::add, () -> notes.accept("unknown country", code));
    }
    return List.copyOf(countries);
  }

  private Party party(String source) {
    NestedFacts nested = new NestedFacts(entity, source, notes);
    List<String> remarks = values("notes", "description", "summary");
    List<Identifier> identifiers = identifiers(nested, remarks);
    List<Name> names = FtmNames.of(entity, type);
    nested.programs.addAll(values("program", "programId"));
    if (nested.listingDates.isEmpty()) {
      values("createdAt").forEach(date -> DateSpan.day(date).ifPresent(nested.listingDates::add));
    }
    return new Party(
        source + "-" + entity.id(),
        source,
        null,
        null,
        null,
        type,
        List.copyOf(nested.programs),
        List.copyOf(nested.authorities),
        names.isEmpty() ? standInName(identifiers) : names.get(0),
        names.stream().skip(1).toList(),
        addresses(nested),
        identifiers,
        values("birthDate").stream().map(this::birthDate).toList(),
        Stream.concat(values("birthPlace").stream(), countries("birthCountry").stream())
            .distinct()
            .toList(),
        countries("nationality"),
        countries("citizenship"),
        joined("; ", values("title")),
        joined(
            "; ",
            values("gender").stream()
                .map(g -> StringUtils.capitalize(g.toLowerCase(Locale.ROOT)))
                .toList()),
        joined(" ", remarks),
        type == PartyType.VESSEL ? vessel(identifiers, nested) : null,
        type == PartyType.AIRCRAFT ? aircraft(identifiers, nested) : null,
        List.copyOf(nested.relationships),
        nested.listingDates.isEmpty() ? null : nested.listingDates.first(),
        details(nested), // Last, as it takes what the others have left.
        List.of());
  }

  private Name standInName(List<Identifier> identifiers) {
    return FtmNames.primary(
        entity
            .caption()
            .or(() -> identifiers.stream().map(Identifier::idNumber).findFirst())
            .orElse(entity.id().isEmpty() ? entity.schema() : entity.id()),
        type);
  }

  /** Each number once. A nested document comes first, as it also gives its issuer. */
  private List<Identifier> identifiers(NestedFacts nested, List<String> remarks) {
    List<Identifier> all = new ArrayList<>(nested.identifiers);
    all.addAll(FtmNumbers.of(entity, type));
    remarks.forEach(text -> all.addAll(NumbersInProse.inRemarks(text, type)));
    Map<String, Identifier> byNumber = new LinkedHashMap<>();
    all.forEach(id -> byNumber.merge(id.idNumber(), id, PartyReader::combined));
    return byNumber.values().stream().sorted(Comparator.comparing(Identifier::idType)).toList();
  }

  private static Identifier combined(Identifier first, Identifier next) {
    Identifier typed = first.idType() == IdKind.OTHER ? next : first;
    return typed
        .issuedBy(first.country() == null ? next.country() : first.country())
        .valid(first.issueDate(), first.expiryDate());
  }

  /** A country that no address names becomes an address of its own. */
  private List<Address> addresses(NestedFacts nested) {
    Set<Address> addresses = new LinkedHashSet<>(nested.addresses);
    Set<String> nestedLines = new HashSet<>();
    entity.nested("addressEntity").forEach(address -> nestedLines.addAll(address.values("full")));
    values("address").stream()
        .filter(line -> !nestedLines.contains(line))
        .forEach(line -> addresses.add(address(line, null)));
    for (String country : countries("jurisdiction", "mainCountry", "country")) {
      if (addresses.stream().noneMatch(address -> country.equals(address.country()))) {
        addresses.add(new Address(null, null, null, null, country, null));
      }
    }
    return addresses.stream().filter(address -> !address.text().isEmpty()).toList();
  }

  private BirthDate birthDate(String text) {
    BirthDate date = BirthDate.parse(text);
    if (date.years().isEmpty()) {
      notes.accept("birth date kept as text", text);
    }
    return date;
  }

  private VesselInfo vessel(List<Identifier> identifiers, NestedFacts nested) {
    List<String> flags = countries("flag");
    Stream.concat(flags.stream().skip(1), countries("pastFlags").stream())
        .forEach(flag -> nested.details.add(new Detail(Detail.FORMER_FLAG, flag)));
    return new VesselInfo(
        first("type"),
        flags.isEmpty() ? null : flags.get(0),
        related(nested, "owner"),
        first("tonnage"),
        first("grossRegisteredTonnage"),
        first("callSign"),
        number(identifiers, IdKind.MMSI),
        number(identifiers, IdKind.IMO));
  }

  private AircraftInfo aircraft(List<Identifier> identifiers, NestedFacts nested) {
    return new AircraftInfo(
        first("model"),
        first("manufacturer"),
        number(identifiers, IdKind.AIRCRAFT_SERIAL),
        number(identifiers, IdKind.AIRCRAFT_TAIL),
        related(nested, "operator"));
  }

  private List<Detail> details(NestedFacts nested) {
    if (PartySchema.of(entity).equals(Optional.of(PartySchema.LEGAL_ENTITY))) {
      nested.details.add(new Detail(Detail.TYPE_GUESSED_FROM, "name"));
    }
    for (String property : unread) {
      String field = DETAILS.getOrDefault(property, property);
      entity.values(property).forEach(value -> nested.details.add(new Detail(field, value)));
    }
    return nested.details.stream().sorted(Comparator.comparing(Detail::field)).toList();
  }

  private List<String> values(String... properties) {
    Stream.of(properties).forEach(unread::remove);
    return entity.values(properties);
  }

  private List<String> countries(String... properties) {
    Stream.of(properties).forEach(unread::remove);
    return countries(entity, notes, properties);
  }

  /** For a column of one value. Where there are more, all stay among the details too. */
  private @Nullable String first(String property) {
    if (entity.values(property).size() == 1) {
      unread.remove(property);
    }
    return entity.first(property).orElse(null);
  }

  private static @Nullable String related(NestedFacts nested, String property) {
    return nested.relationships.stream()
        .filter(tie -> tie.relationshipType().equals(NestedFacts.REFERENCES.get(property)))
        .map(Relationship::name)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String number(List<Identifier> identifiers, IdKind kind) {
    return identifiers.stream()
        .filter(id -> id.idType() == kind)
        .map(Identifier::idNumber)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String joined(String separator, List<String> values) {
    return values.isEmpty() ? null : String.join(separator, values);
  }
}
