package dev.crosslist.lists.canada;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Text;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.StreamFormat;
import dev.crosslist.lists.builder.DatesInText;
import dev.crosslist.lists.builder.DocumentField;
import dev.crosslist.lists.builder.NamesInText;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.VesselOrAircraftField;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.XmlFile;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Canada's sema-lmes.xml, in the element names of 2020, of 2025, and those with a French half. It
 * gives no id, type or date of its own. A party's id is its place in the regulations.
 */
public final class CanadaXml implements StreamFormat {
  private static final long serialVersionUID = 1L;
  private static final Pattern NOT_IN_ID = Pattern.compile("[^a-z0-9]+");
  private static final Pattern ENGLISH_AND_FRENCH =
      Pattern.compile("([^/()]*+(?:\\([^()]*+\\)[^/()]*+)*+)/(.*)");
  private static final Pattern PATRONYMIC = Pattern.compile("(?i).*(?:[oe]vit?ch|[oe][vu]na)");

  /** Each element's English name, and the names that it has had. */
  private enum Field {
    COUNTRY("Country"),
    SCHEDULE("Schedule"),
    ITEM("Item"),
    LAST_NAME("LastName"),
    GIVEN_NAME("GivenName"),
    ENTITY_OR_SHIP("Entity|EntityOrShip"),
    ALIASES("Aliases"),
    TITLE_OR_SHIP_TYPE("Title|TitleOrShip|TitleOrShipType"),
    BORN_OR_BUILT("DateOfBirth|DateOfBirthOrShipBuildDate"),
    IMO("ShipIMONumber"),
    LISTED_ON("DateOfListing");

    private final Pattern element;

    Field(String names) {
      element = Pattern.compile("(?:" + names + ")(?:-.*)?");
    }

    static Optional<Field> of(String name) {
      return Stream.of(values()).filter(field -> field.element.matcher(name).matches()).findFirst();
    }
  }

  @Override
  public String name() {
    return "Canadian SEMA XML";
  }

  @Override
  public String source() {
    return "CA";
  }

  /** The root is the one that Excel gives any export, so a record must show a field too. */
  @Override
  public boolean recognises(FileHead head) {
    return head.xmlRoot().equals("data-set") && head.text().contains("<Country");
  }

  @Override
  public Cursor<Party> parties(Input file, Notes notes) throws IOException {
    Map<String, Integer> uses = new HashMap<>();
    return new XmlFile(file, Set.of())
        .records(
            Set.of("record"),
            notes,
            (element, place) -> id(fields(element, place, new Notes()), place),
            (element, place) -> {
              Map<Field, String> fields = fields(element, place, notes);
              String id = id(fields, place);
              // The publisher does not promise that items are unique, so a slip must not stop a
              // run.
              int use = uses.merge(id, 1, Integer::sum);
              if (use > 1) {
                notes.count("item that stands more than once, numbered apart", id);
              }
              return party(fields, place, notes)
                  .build(source(), use == 1 ? id : id + "-repeat-" + use);
            });
  }

  private static Map<Field, String> fields(Element element, Place place, Notes notes) {
    Map<Field, String> fields = new EnumMap<>(Field.class);
    for (Element child : element.children()) {
      Optional<Field> field = Field.of(child.name()).filter(known -> child.children().isEmpty());
      if (field.isEmpty()) {
        notes.count(Notes.UNKNOWN_ELEMENT, "record/" + child.name());
      } else if (child.text() != null && fields.put(field.get(), child.text()) != null) {
        throw place.fault("<record> holds <" + child.name() + "> twice");
      }
    }
    return fields;
  }

  private static String id(Map<Field, String> fields, Place place) {
    String text =
        String.join(
            " ",
            regulation(fields, place),
            fields.getOrDefault(Field.SCHEDULE, ""),
            place.require("Item", fields.get(Field.ITEM)));
    return StringUtils.strip(NOT_IN_ID.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("-"), "-");
  }

  /** {@code Country} names the regulation, in English and French. It is no nationality. */
  private static String regulation(Map<Field, String> fields, Place place) {
    return StringUtils.substringBefore(place.require("Country", fields.get(Field.COUNTRY)), '/')
        .strip();
  }

  private static PartyBuilder party(Map<Field, String> fields, Place place, Notes notes) {
    String imo = fields.get(Field.IMO);
    String thing = fields.get(Field.ENTITY_OR_SHIP);
    boolean ship = imo != null && !Vocabulary.isPlaceholder(imo);
    PartyBuilder party =
        new PartyBuilder(place, ship ? "Vessel" : thing != null ? "Entity" : "Individual", notes);
    party.program(regulation(fields, place));
    party.listedOn(fields.get(Field.LISTED_ON));
    party.detail(Detail.ID_MADE_FROM, "regulation, schedule and item");
    party.detail("Schedule", fields.get(Field.SCHEDULE));
    party.detail("Item", fields.get(Field.ITEM));
    if (thing != null) {
      thingName(party, thing);
    }
    personName(party, fields, thing == null ? AliasType.PRIMARY : AliasType.ALSO_KNOWN_AS);
    aliases(party, fields);

    String title = fields.get(Field.TITLE_OR_SHIP_TYPE);
    String date = fields.get(Field.BORN_OR_BUILT);
    String built =
        Optional.ofNullable(date)
            .flatMap(DatesInText::serialDay)
            .map(LocalDate::toString)
            .orElse(date);
    if (imo != null && ship) {
      party.identifier(DocumentField.imo(party, imo));
      party.vesselOrAircraft(VesselOrAircraftField.VESSEL_TYPE, english(title, "|"));
      party.detail(Detail.YEAR_BUILT, built);
    } else if (thing != null) {
      party.title(english(title, "|/"));
      party.detail("Established", built);
    } else {
      party.title(english(title, "|/"));
      party.birthDateField(date);
    }
    return party;
  }

  /** A slash between two names of several words each puts the French one after the English. */
  private static void thingName(PartyBuilder party, String text) {
    Matcher both = ENGLISH_AND_FRENCH.matcher(text);
    if (both.matches()
        && both.group(1).strip().contains(" ")
        && both.group(2).strip().contains(" ")
        && !both.group(1).matches(".* \\p{L}")) {
      party.vocabulary().keep("name", text);
      party.nameField(AliasType.PRIMARY, AliasQuality.STRONG, both.group(1).strip());
      party.nameField(AliasType.ALSO_KNOWN_AS, AliasQuality.STRONG, both.group(2).strip());
    } else {
      party.nameField(AliasType.PRIMARY, AliasQuality.STRONG, text);
    }
  }

  private static void personName(PartyBuilder party, Map<Field, String> fields, AliasType type) {
    List<NamePart> parts =
        Stream.concat(
                Stream.ofNullable(fields.get(Field.GIVEN_NAME))
                    .map(name -> NamePart.of(NamePart.FIRST, name)),
                Stream.ofNullable(fields.get(Field.LAST_NAME))
                    .map(name -> NamePart.of(NamePart.LAST, name)))
            .toList();
    party.name(Name.of(type, AliasQuality.STRONG, parts, null));
  }

  private static void aliases(PartyBuilder party, Map<Field, String> fields) {
    String text = fields.get(Field.ALIASES);
    if (text == null || Vocabulary.isPlaceholder(text)) {
      return;
    }
    List<String> aliases = NamesInText.splitList(text, party.type());
    if (!aliases.equals(List.of(text))) {
      party.vocabulary().keep("name", text);
    }
    for (String alias : aliases) {
      boolean weak =
          party.type() == PartyType.INDIVIDUAL
              && isPartOfName(alias, fields.getOrDefault(Field.LAST_NAME, ""));
      party.names(
          AliasType.ALSO_KNOWN_AS, weak ? AliasQuality.WEAK : AliasQuality.STRONG, List.of(alias));
    }
  }

  /**
   * Aliases have no strength, and many only respell the surname or the given names. As strong names
   * they would alert on everyone called "Alexander Alexandrovich".
   */
  private static boolean isPartOfName(String alias, String lastName) {
    int words = NameCleaner.words(alias).size();
    return words == 1
        || (words == 2
            && PATRONYMIC.matcher(alias).matches()
            && !lastName.matches("(?i).*(?:ch|na)"));
  }

  private static @Nullable String english(@Nullable String bilingual, String separators) {
    int end = StringUtils.indexOfAny(bilingual, separators);
    return bilingual == null || end < 0 ? bilingual : Text.tidy(bilingual.substring(0, end));
  }
}
