package dev.crosslist.lists.formats;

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

/** Every format that Crosslist reads. */
public final class Formats {
  private static final List<ListFormat> ALL =
      List.of(
          new AdvancedXml(),
          new EnhancedXml(),
          new SdnXml(),
          new CsvSet(),
          new UkSanctionsXml(),
          new UkSanctionsCsv(),
          new ConListTable(),
          new ConListXml());

  private Formats() {}

  /** Tells the format of {@code source}'s list from the content of a file, archive or folder. */
  public static ListFile recognise(Location path, String source) throws IOException {
    return ListFile.recognise(path, source, ALL);
  }
}
