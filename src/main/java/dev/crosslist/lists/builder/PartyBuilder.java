package dev.crosslist.lists.builder;

import dev.crosslist.dates.WrittenDates;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.Rejection;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.Relationship;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Collects one party's facts from any reader, in the common vocabulary. Absent values and repeats
 * are skipped, so a reader can hand in every cell of every row.
 */
public final class PartyBuilder {
  private final Place place;
  private final Notes notes;
  private final Vocabulary vocabulary;
  private final PartyType type;

  private final Set<String> programs = new TreeSet<>();
  private final Set<String> authorities = new TreeSet<>();
  private final Set<Name> names = new LinkedHashSet<>();
  private final Set<Address> addresses = new LinkedHashSet<>();
  private final Set<Identifier> identifiers = new LinkedHashSet<>();
  private final Set<String> birthDates = new LinkedHashSet<>();
  private final Set<String> birthplaces = new LinkedHashSet<>();
  private final Set<String> nationalities = new LinkedHashSet<>();
  private final Set<String> citizenships = new LinkedHashSet<>();
  private final Set<String> titles = new TreeSet<>();
  private final Set<String> genders = new LinkedHashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<Relationship> relationships = new LinkedHashSet<>();
  private final Set<Detail> details = new LinkedHashSet<>();

  private final VesselOrAircraftBuilder vesselOrAircraftFields = new VesselOrAircraftBuilder();
  private @Nullable LocalDate listedOn;

  public PartyBuilder(Place place, String publishedType, Notes notes) {
    this.place = place;
    this.notes = notes;
    this.vocabulary = new Vocabulary(notes);
    this.type = vocabulary.type(publishedType);
  }

  /** For a record that states no type: a person or an organisation, whichever the name suggests. */
  public static PartyBuilder ofGuessedType(Place place, String name, Notes notes) {
    boolean person = NameMatcher.shipped().likelierKind(name, name) == NameKind.PERSON;
    PartyBuilder party =
        new PartyBuilder(place, (person ? PartyType.INDIVIDUAL : PartyType.ENTITY).label(), notes);
    party.detail(Detail.TYPE_GUESSED_FROM, "name");
    return party;
  }

  public PartyType type() {
    return type;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public Notes notes() {
    return notes;
  }

  public void program(@Nullable String program) {
    add(programs, program);
  }

  public void authority(@Nullable String authority) {
    add(authorities, authority);
  }

  public void name(Name name) {
    if (!name.nameParts().isEmpty()) {
      names.add(name);
    }
  }

  /** Names that the list does not divide into parts. Only the first can be the primary name. */
  public void names(AliasType aliasType, AliasQuality quality, List<String> wholeNames) {
    AliasType next = aliasType;
    for (String name : wholeNames) {
      if (next != AliasType.PRIMARY
          && name.contains("??")
          && name.chars().noneMatch(Character::isLetter)) {
        notes.count("name lost when the file was saved in a code page", name);
      } else {
        name(Name.of(next, quality, List.of(NamePart.whole(type, name)), null));
      }
      next = next == AliasType.PRIMARY ? AliasType.ALSO_KNOWN_AS : next;
    }
  }

  /** A field that may hold several names, or notes on them: see {@link NamesInText#split}. */
  public void nameField(AliasType aliasType, AliasQuality quality, @Nullable String text) {
    if (text != null) {
      List<String> found = NamesInText.split(text);
      if (!found.equals(List.of(text))) {
        vocabulary.keep("name", text);
      }
      names(aliasType, quality, found);
    }
  }

  public void address(Address published) {
    Address address =
        new Address(
            published.address(),
            published.city(),
            published.stateProvince(),
            published.postalCode(),
            vocabulary.country(published.country()),
            published.region());
    if (!address.text().isEmpty()) {
      addresses.add(address);
    }
  }

  public void identifier(Identifier published) {
    identifiers.add(published.issuedBy(vocabulary.country(published.country())));
  }

  public void birthDate(@Nullable String published) {
    Optional<LocalDate> serial =
        Optional.ofNullable(published)
            .flatMap(DatesInText::serialDay)
            .filter(day -> day.getYear() <= WrittenDates.LATEST_BIRTH_YEAR);
    if (published != null && serial.isPresent()) {
      notes.count("birth date read as a spreadsheet's serial number", published);
      vocabulary.keep("birth_date", published);
    }
    add(birthDates, serial.map(LocalDate::toString).orElse(published));
  }

  /** A field that may hold several dates, or prose: see {@link DatesInText#births}. */
  public void birthDateField(@Nullable String text) {
    if (text != null && !Vocabulary.isPlaceholder(text)) {
      List<String> found = DatesInText.births(text);
      if (!found.equals(List.of(text))) {
        vocabulary.keep("birth_date", text);
      }
      found.forEach(this::birthDate);
    }
  }

  public void birthplace(@Nullable String place) {
    add(birthplaces, place);
  }

  public void nationality(@Nullable String country) {
    add(nationalities, vocabulary.country(country));
  }

  public void citizenship(@Nullable String country) {
    add(citizenships, vocabulary.country(country));
  }

  public void title(@Nullable String title) {
    add(titles, title);
  }

  public void gender(@Nullable String gender) {
    if (gender != null && !Vocabulary.isPlaceholder(gender)) {
      add(genders, vocabulary.gender(gender));
    }
  }

  /** Numbers in the remarks become identifiers, unless a field of their own gives them too. */
  public void remarks(@Nullable String text) {
    add(remarks, text);
  }

  public void relationship(Relationship relationship) {
    relationships.add(relationship);
  }

  public void detail(String field, @Nullable String published) {
    String value = field.equals(Detail.FORMER_FLAG) ? vocabulary.country(published) : published;
    if (value != null && !Vocabulary.isPlaceholder(value)) {
      details.add(new Detail(field, value));
    }
  }

  /** The first value fills the column, and further ones become details. */
  public void vesselOrAircraft(VesselOrAircraftField field, @Nullable String published) {
    String value =
        switch (field) {
          case FLAG -> vocabulary.country(published);
          case TONNAGE, GROSS_TONNAGE -> StringUtils.remove(published, ',');
          default -> published;
        };
    if (value != null
        && !Vocabulary.isPlaceholder(value)
        && !vesselOrAircraftFields.fill(field, value)) {
      detail(field.label, value);
    }
  }

  public void listedOn(@Nullable String date) {
    if (date != null) {
      DateSpan.day(date)
          .or(() -> DatesInText.serialDay(date))
          .ifPresentOrElse(this::listedOn, () -> notes.count("unreadable listing date", date));
    }
  }

  /** The earliest date stands, where a party was listed under several programmes. */
  public void listedOn(LocalDate date) {
    if (listedOn == null || date.isBefore(listedOn)) {
      listedOn = date;
    }
  }

  /** For a list that gives every party a primary name, so that a record without one is damaged. */
  public void expectPrimaryName(String reference) {
    if (!names.isEmpty()
        && names.stream().noneMatch(name -> name.aliasType() == AliasType.PRIMARY)) {
      notes.count("party without a primary name, named by an alias", reference);
      notes
          .rejections()
          .addUncounted(
              Rejection.of(place, reference, "the primary name is blank. The rest was read", ""));
    }
  }

  /** For either of OFAC's lists, which share one series of uids. */
  public Party buildOfac(String source, long uid) {
    expectPrimaryName(Long.toString(uid));
    return build(source, Long.toString(uid), uid, null, null);
  }

  public Party buildUk(String ukId, @Nullable Long groupId) {
    return build(Party.UK, ukId, null, ukId, groupId);
  }

  /** For a list whose reference has no column of its own. */
  public Party build(String source, String reference) {
    return build(source, reference, null, null, null);
  }

  /** For an entry that lists an address and nobody at it. The address stands in as a weak name. */
  public Party buildAddressOnly(String source, String reference) {
    Address address =
        addresses.stream()
            .findFirst()
            .orElseThrow(
                () -> place.fault("the entry " + reference + " has no name and no address"));
    Name standIn =
        Name.of(
            AliasType.PRIMARY,
            AliasQuality.WEAK,
            List.of(NamePart.whole(type, address.text())),
            null);
    return build(source, reference, null, null, null, standIn);
  }

  private Party build(
      String source,
      String reference,
      @Nullable Long uid,
      @Nullable String ukId,
      @Nullable Long groupId) {
    if (names.isEmpty()) {
      throw place.fault("the party " + reference + " has no name");
    }
    return build(source, reference, uid, ukId, groupId, NameChoice.primary(names));
  }

  private Party build(
      String source,
      String reference,
      @Nullable Long uid,
      @Nullable String ukId,
      @Nullable Long groupId,
      Name primary) {
    List<Identifier> ids = DocumentField.withThoseInRemarks(identifiers, remarks, type);
    return new Party(
        source + "-" + reference,
        source,
        uid,
        ukId,
        groupId,
        type,
        List.copyOf(programs),
        List.copyOf(authorities),
        primary,
        NameChoice.aliases(names, primary),
        List.copyOf(addresses),
        ids,
        birthDates.stream().map(this::parseBirthDate).toList(),
        List.copyOf(birthplaces),
        List.copyOf(nationalities),
        List.copyOf(citizenships),
        joined("; ", titles),
        joined("; ", genders),
        joined(" ", remarks),
        vesselOrAircraftFields.vessel(type, ids),
        vesselOrAircraftFields.aircraft(type, ids),
        List.copyOf(relationships),
        listedOn,
        details.stream().sorted(Comparator.comparing(Detail::field)).toList(),
        vocabulary.asPublished());
  }

  private BirthDate parseBirthDate(String text) {
    BirthDate date = BirthDate.parse(text);
    if (date.years().isEmpty()) {
      notes.count("birth date kept as text", text);
    }
    return date;
  }

  private static @Nullable String joined(String separator, Set<String> values) {
    return values.isEmpty() ? null : String.join(separator, values);
  }

  private static void add(Set<String> values, @Nullable String value) {
    if (value != null && !Vocabulary.isPlaceholder(value)) {
      values.add(value);
    }
  }
}
