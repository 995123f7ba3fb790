package dev.crosslist.publish.report;

import dev.crosslist.storage.Location;
import java.io.IOException;

/** Writes a run's report. */
public final class Report {
  public static final String FILE = "report.html";

  private Report() {}

  public static void write(ReportInput input, Location file) throws IOException {
    file.write(Page.around(ReportData.json(input, ReportRows.of(input.links(), input.changes()))));
  }
}
