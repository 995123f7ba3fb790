package dev.crosslist.publish.report;

import dev.crosslist.storage.Location;
import java.io.IOException;

/** Writes a run's report. */
public final class Report {
  public static final String FILE = "report.html";

  /** Mail adds a third to an attachment, and many mail servers refuse more than 20 MB. */
  static final long MAX_BYTES = 14_000_000;

  private Report() {}

  public static void write(ReportInput input, Location file) throws IOException {
    file.write(html(input, MAX_BYTES));
  }

  /** Leaves out what does not fit in {@code maxBytes}, and the page says so. */
  static String html(ReportInput input, long maxBytes) {
    return Page.around(ReportData.json(input, maxBytes - CompactJson.bytes(Page.around(""))));
  }
}
