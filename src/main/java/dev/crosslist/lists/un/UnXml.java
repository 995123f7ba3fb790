package dev.crosslist.lists.un;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.ids.NumbersInProse;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.StreamFormat;
import dev.crosslist.lists.builder.DocumentField;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.KnownElements;
import dev.crosslist.lists.xml.XmlFile;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.Comparator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/**
 * The Security Council's consolidated.xml. A party's id is its permanent reference number, because
 * {@code DATAID} changes between editions.
 */
public final class UnXml implements StreamFormat {
  private static final long serialVersionUID = 1L;
  private static final KnownElements ELEMENTS = new KnownElements(UnXml.class, "elements.txt");
  private static final Pattern ZONE_OFFSET =
      Pattern.compile("(?<=-\\d\\d)(?:Z|[-+]\\d\\d:\\d\\d)$");
  private static final Pattern PASSPORT = Pattern.compile("(?i)pass?[ae]?port");
  private static final Pattern OTHER_SCRIPT =
      Pattern.compile("(?i)(?:original script|in Arabic): ?(.+)");

  @Override
  public String name() {
    return "UN consolidated XML";
  }

  @Override
  public String source() {
    return "UN";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.xmlRoot().equals("CONSOLIDATED_LIST");
  }

  @Override
  public Cursor<Party> parties(Input file, Notes notes) throws IOException {
    XmlFile xml = new XmlFile(file, Set.of("INDIVIDUALS", "ENTITIES"));
    notes.publishedOn("dateGenerated", xml.root().value("dateGenerated"));
    return xml.records(
        Set.of("INDIVIDUAL", "ENTITY"),
        notes,
        UnXml::reference,
        (entry, place) -> party(entry, place, notes));
  }

  private static String reference(Element entry, Place place) {
    return place.require("REFERENCE_NUMBER", entry.text("REFERENCE_NUMBER"));
  }

  private Party party(Element entry, Place place, Notes notes) {
    ELEMENTS.countUnknown(entry, notes);
    String kind = entry.name();
    String reference = reference(entry, place);
    PartyBuilder party =
        new PartyBuilder(place, kind.equals("ENTITY") ? "Entity" : "Individual", notes);
    party.identifier(Identifier.of(IdKind.UN_REFERENCE, reference, null));
    party.program(entry.text("UN_LIST_TYPE"));
    party.listedOn(date(entry.text("LISTED_ON")));

    // The four names are positions, not roles: a surname may stand in any of them.
    String name = joined(" ", entry, "FIRST_NAME", "SECOND_NAME", "THIRD_NAME", "FOURTH_NAME");
    party.nameField(AliasType.PRIMARY, AliasQuality.STRONG, name);
    party.nameField(
        AliasType.ALSO_KNOWN_AS, AliasQuality.STRONG, entry.text("NAME_ORIGINAL_SCRIPT"));
    entry.all("INDIVIDUAL_DATE_OF_BIRTH").forEach(born -> birthDate(party, born));
    for (Element born : entry.all("INDIVIDUAL_PLACE_OF_BIRTH")) {
      party.birthplace(joined(", ", born, "STREET", "CITY", "STATE_PROVINCE", "COUNTRY"));
      party.detail("Note on place of birth", born.text("NOTE"));
    }
    entry.all(kind + "_ALIAS").forEach(alias -> alias(party, alias));
    entry.all(kind + "_ADDRESS").forEach(address -> address(party, address));
    entry.all("INDIVIDUAL_DOCUMENT").forEach(document -> document(party, document));

    entry.texts("TITLE", "VALUE").forEach(party::title);
    entry.texts("DESIGNATION", "VALUE").forEach(role -> party.detail(Detail.POSITION, role));
    entry.texts("NATIONALITY", "VALUE").forEach(party::nationality);
    party.gender(entry.text("GENDER"));
    party.remarks(entry.text("COMMENTS1"));
    entry.texts("LAST_DAY_UPDATED", "VALUE").stream()
        .max(Comparator.naturalOrder())
        .ifPresent(day -> party.detail(Detail.LAST_UPDATED, date(day)));
    party.detail("Submitted by", entry.text("SUBMITTED_BY"));
    party.detail("Submitted on", date(entry.text("SUBMITTED_ON")));
    party.expectPrimaryName(reference);
    return party.build(source(), reference);
  }

  /** {@code QUALITY} is a strength for people, and "a.k.a." or "f.k.a." for organisations. */
  private static void alias(PartyBuilder party, Element alias) {
    String mark = alias.text("QUALITY");
    Vocabulary words = party.vocabulary();
    boolean isType = mark != null && TableRow.key(mark).endsWith("ka");
    AliasType type = mark != null && isType ? words.aliasType(mark) : AliasType.ALSO_KNOWN_AS;
    AliasQuality quality = words.quality(isType ? null : mark);
    party.nameField(type, quality, alias.text("ALIAS_NAME"));
    party.birthDateField(date(alias.text("DATE_OF_BIRTH")));
    party.birthplace(joined(", ", alias, "CITY_OF_BIRTH", "COUNTRY_OF_BIRTH"));
    String note = alias.text("NOTE");
    if (note != null) {
      Matcher spelling = OTHER_SCRIPT.matcher(note);
      if (spelling.find()) {
        party.nameField(type, quality, spelling.group(1));
      }
      party.detail("Note on alias", joined(": ", alias, "ALIAS_NAME", "NOTE"));
      NumbersInProse.inRemarks(note, party.type()).forEach(party::identifier);
    }
  }

  private static void birthDate(PartyBuilder party, Element born) {
    String note = born.text("NOTE");
    boolean circa =
        "APPROXIMATELY".equals(born.text("TYPE_OF_DATE")) || "Approximately".equalsIgnoreCase(note);
    String date =
        ObjectUtils.firstNonNull(
            date(born.text("DATE")),
            born.text("YEAR"),
            joined(" to ", born, "FROM_YEAR", "TO_YEAR"));
    if (date == null) {
      party.birthDateField(note);
    } else {
      party.birthDate(circa ? "circa " + date : date);
      party.detail("Note on date of birth", note);
    }
  }

  private static void address(PartyBuilder party, Element address) {
    party.address(
        new Address(
            address.text("STREET"),
            address.text("CITY"),
            address.text("STATE_PROVINCE"),
            address.text("ZIP_CODE"),
            address.text("COUNTRY"),
            null));
    party.detail("Note on address", address.text("NOTE"));
  }

  /** The type may be in English, French or Spanish. */
  private static void document(PartyBuilder party, Element document) {
    String type = requireNonNullElse(document.text("TYPE_OF_DOCUMENT"), "");
    String number = requireNonNullElse(document.text("NUMBER"), "");
    if (number.isEmpty() && document.text("NOTE") == null) {
      return;
    }
    IdKind kind =
        PASSPORT.matcher(type).find()
            ? IdKind.PASSPORT
            : Strings.CI.contains(type, "identif") ? IdKind.NATIONAL_ID : IdKind.OTHER;
    String description = joined(", ", document, "TYPE_OF_DOCUMENT2", "CITY_OF_ISSUE", "NOTE");
    String country =
        ObjectUtils.firstNonNull(
            document.text("ISSUING_COUNTRY"), document.text("COUNTRY_OF_ISSUE"));
    for (Identifier id :
        DocumentField.read(party, kind, number, requireNonNullElse(description, ""))) {
      party.identifier(
          DocumentField.withFields(id, country, date(document.text("DATE_OF_ISSUE")), null));
    }
  }

  /** Older editions end a date in its zone offset. */
  private static @Nullable String date(@Nullable String text) {
    return text == null ? null : ZONE_OFFSET.matcher(text).replaceFirst("");
  }

  private static @Nullable String joined(String separator, Element parent, String... children) {
    return Text.join(separator, Stream.of(children).flatMap(child -> parent.texts(child).stream()));
  }
}
