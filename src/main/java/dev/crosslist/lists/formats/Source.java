package dev.crosslist.lists.formats;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.lists.ListFile;
import dev.crosslist.lists.ListFormat;
import dev.crosslist.lists.ofac.EnhancedXml;
import dev.crosslist.lists.ofac.SdnXml;
import dev.crosslist.lists.ofac.advanced.AdvancedXml;
import dev.crosslist.lists.ofac.csv.CsvSet;
import dev.crosslist.lists.uk.ConListTable;
import dev.crosslist.lists.uk.ConListXml;
import dev.crosslist.lists.uk.UkSanctionsCsv;
import dev.crosslist.lists.uk.UkSanctionsXml;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The registry of the lists that Crosslist reads. A constant's name is the list's code. Its path,
 * download address and plausible sizes are in conf/crosslist.conf, under its {@link #key}.
 *
 * <p>Of an entity's entries, that of the earliest list here gives the name and type.
 */
@SuppressWarnings("ImmutableEnumChecker") // Formats have no state.
public enum Source {
  US("OFAC's SDN list", new AdvancedXml(), new EnhancedXml(), new SdnXml(), new CsvSet()),
  UK(
      "the UK Sanctions List",
      new UkSanctionsXml(),
      new UkSanctionsCsv(),
      new ConListTable(),
      new ConListXml());

  private final String title;
  private final List<ListFormat> formats;

  Source(String title, ListFormat... formats) {
    this.title = title;
    this.formats = List.of(formats);
  }

  public static List<String> codes() {
    return Stream.of(values()).map(Source::name).toList();
  }

  /** Takes the code in any case, and refuses an unknown one in the name of {@code origin}. */
  public static Source withCode(String code, String origin) {
    return Stream.of(values())
        .filter(source -> source.name().equalsIgnoreCase(code.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    origin,
                    "no list has the code \"%s\". Known are %s"
                        .formatted(
                            code,
                            Text.listed(
                                Stream.of(values())
                                    .map(source -> source + " (" + source.title + ")")
                                    .toList()))));
  }

  /** Tells the format of a list from the content of a file, archive or folder. */
  public static ListFile recognise(Location path, String code) throws IOException {
    return ListFile.recognise(
        path, code, Stream.of(values()).flatMap(source -> source.formats.stream()).toList());
  }

  /** The code as configuration keys spell it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
