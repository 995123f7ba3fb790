package dev.crosslist.lists.formats;

import static dev.crosslist.party.ListKind.EXPORT_CONTROLS;
import static dev.crosslist.party.ListKind.SANCTIONS;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.lists.ListFile;
import dev.crosslist.lists.ListFormat;
import dev.crosslist.lists.australia.AustraliaTable;
import dev.crosslist.lists.canada.CanadaXml;
import dev.crosslist.lists.csl.CslTable;
import dev.crosslist.lists.eu.EuXml;
import dev.crosslist.lists.ftm.FtmLines;
import dev.crosslist.lists.ofac.EnhancedXml;
import dev.crosslist.lists.ofac.SdnXml;
import dev.crosslist.lists.ofac.advanced.AdvancedXml;
import dev.crosslist.lists.ofac.csv.CsvSet;
import dev.crosslist.lists.uk.ConListTable;
import dev.crosslist.lists.uk.ConListXml;
import dev.crosslist.lists.uk.UkSanctionsCsv;
import dev.crosslist.lists.uk.UkSanctionsXml;
import dev.crosslist.lists.un.UnXml;
import dev.crosslist.lists.watchlist.Watchlist;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.ListKind;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.StoredTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One list, and the registry of all that Crosslist knows by name. Any other code is a user's own.
 *
 * @param url where it is published, or null for a user's own. {@code fetch.CODE-url} overrides it
 * @param plausible the sizes that a download may have. {@code guards.plausible} overrides them
 */
public record Source(
    String code,
    String title,
    ListKind kind,
    @Nullable String url,
    Map<Count, Bounds> plausible,
    List<ListFormat> formats)
    implements Comparable<Source> {
  private static final Pattern CODE = Pattern.compile("[A-Za-z0-9]{2,12}");
  private static final String OFAC =
      "https://sanctionslistservice.ofac.treas.gov/api/PublicationPreview/exports/";

  public static final Source US =
      new Source(
          "US",
          "OFAC's SDN list",
          SANCTIONS,
          OFAC + "SDN_ADVANCED.XML",
          sizes(new Bounds(4_000, 40_000), new Bounds(3_000, 50_000), new Bounds(300, 15_000)),
          ofacFormats("US"));

  public static final Source UK =
      new Source(
          "UK",
          "the UK Sanctions List",
          SANCTIONS,
          "https://sanctionslist.fcdo.gov.uk/docs/UK-Sanctions-List.xml",
          sizes(new Bounds(2_000, 20_000), new Bounds(500, 10_000), new Bounds(0, 10_000)),
          List.of(
              new UkSanctionsXml(), new UkSanctionsCsv(), new ConListTable(), new ConListXml()));

  public static final Source NONSDN =
      new Source(
          "NONSDN",
          "OFAC's non-SDN list",
          SANCTIONS,
          OFAC + "CONS_ADVANCED.XML",
          Map.of(Count.PARTIES, new Bounds(200, 5_000)),
          ofacFormats("NONSDN"));

  public static final Source UN =
      new Source(
          "UN",
          "the UN Security Council's consolidated list",
          SANCTIONS,
          "https://scsanctions.un.org/resources/xml/en/consolidated.xml",
          sizes(new Bounds(350, 4_000), new Bounds(100, 2_000), new Bounds(0, 1_000)),
          List.of(new UnXml()));

  /** The token in the address is the one that the Commission publishes for everyone. */
  public static final Source EU =
      new Source(
          "EU",
          "the EU's financial sanctions file",
          SANCTIONS,
          "https://webgate.ec.europa.eu/fsd/fsf/public/files/xmlFullSanctionsList_1_1/content?token=dG9rZW4tMjAxNw",
          sizes(new Bounds(2_000, 20_000), new Bounds(600, 10_000), new Bounds(0, 10_000)),
          List.of(new EuXml()));

  public static final Source AU =
      new Source(
          "AU",
          "Australia's consolidated list",
          SANCTIONS,
          "https://www.dfat.gov.au/sites/default/files/Australian_Sanctions_Consolidated_List.xlsx",
          sizes(new Bounds(1_200, 15_000), new Bounds(400, 8_000), new Bounds(0, 10_000)),
          List.of(new AustraliaTable()));

  public static final Source CA =
      new Source(
          "CA",
          "Canada's autonomous sanctions list",
          SANCTIONS,
          "https://www.international.gc.ca/world-monde/assets/office_docs/international_relations-relations_internationales/sanctions/sema-lmes.xml",
          sizes(new Bounds(1_600, 20_000), new Bounds(600, 10_000), new Bounds(0, 10_000)),
          List.of(new CanadaXml()));

  public static final Source CSL =
      new Source(
          "CSL",
          "the US Consolidated Screening List",
          EXPORT_CONTROLS,
          "https://data.trade.gov/downloadable_consolidated_screening_list/v1/consolidated.csv",
          Map.of(Count.PARTIES, new Bounds(1_800, 40_000)),
          List.of(new CslTable()));

  /** Of an entity's entries, that of the earliest list here gives the name and type. */
  public static final List<Source> PUBLISHED = List.of(US, UK, NONSDN, UN, EU, AU, CA, CSL);

  /** What a download's size is measured in: all its parties, or those of one type. */
  public enum Count implements Labelled {
    PARTIES,
    INDIVIDUAL,
    ENTITY,
    VESSEL
  }

  /** Both ends count. */
  public record Bounds(long min, long max) {}

  /** The formats that any code of a user's can have. Each is made for the code that it serves. */
  private static List<ListFormat> userFormats(String code) {
    return List.of(new FtmLines(code));
  }

  /** Those of the published lists. */
  public static List<String> codes() {
    return PUBLISHED.stream().map(Source::code).toList();
  }

  /** Takes the code in any case, and refuses a malformed one in the name of {@code origin}. */
  public static Source withCode(String code, String origin) {
    if (!CODE.matcher(code.strip()).matches()) {
      throw new BadInputException(
          origin,
          "no list has the code \"%s\". Known are %s. A list of your own takes any other 2 to 12 capitals or digits"
              .formatted(code, Text.listed(codes())));
    }
    String capitals = code.strip().toUpperCase(Locale.ROOT);
    return PUBLISHED.stream()
        .filter(source -> source.code.equals(capitals))
        .findFirst()
        .orElseGet(() -> new Source(capitals, capitals, SANCTIONS, null, Map.of(), List.of()));
  }

  /**
   * Tells the format of a list from the content of a file, archive or folder. Under a user's code,
   * a table that no format recognises is a watchlist.
   */
  public static ListFile recognise(Location path, String code) throws IOException {
    Source source = withCode(code, path.name());
    // The other lists' formats come last, and only serve to name a file given under a wrong code.
    List<ListFormat> formats =
        new ArrayList<>(source.isPublished() ? source.formats : userFormats(source.code));
    PUBLISHED.stream()
        .filter(other -> !other.equals(source))
        .forEach(other -> formats.addAll(other.formats));
    if (!source.isPublished()) {
      StoredTable table = StoredTable.at(path);
      if (Watchlist.isOne(table, formats)) {
        return Watchlist.of(source.code, table);
      }
    }
    return ListFile.recognise(path, source.code, source.kind, formats);
  }

  public boolean isPublished() {
    return url != null;
  }

  /** The code as configuration keys spell it. */
  public String key() {
    return code.toLowerCase(Locale.ROOT);
  }

  /** The registry's order, and then users' lists by their codes. */
  @Override
  public int compareTo(Source other) {
    return Comparator.comparingInt(Source::rank).thenComparing(Source::code).compare(this, other);
  }

  private int rank() {
    return isPublished() ? PUBLISHED.indexOf(this) : PUBLISHED.size();
  }

  private static List<ListFormat> ofacFormats(String code) {
    return List.of(
        new AdvancedXml(code), new EnhancedXml(code), new SdnXml(code), new CsvSet(code));
  }

  private static Map<Count, Bounds> sizes(Bounds individuals, Bounds entities, Bounds vessels) {
    return Map.of(Count.INDIVIDUAL, individuals, Count.ENTITY, entities, Count.VESSEL, vessels);
  }
}
