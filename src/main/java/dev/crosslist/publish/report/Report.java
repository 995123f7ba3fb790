package dev.crosslist.publish.report;

import dev.crosslist.engine.Sparks;
import dev.crosslist.link.Links;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;

/** Writes a run's report, in two passes over its cached rows. */
public final class Report {
  public static final String FILE = "report.html";

  private Report() {}

  public static void write(ReportInput input, Location file) throws IOException {
    Links links = input.links();
    Digest digest =
        Digest.of(
            links
                .matches()
                .map(Items::match)
                .union(links.review().map(Items::review))
                .union(input.changes().map(Items::change)));
    Map<String, CompactJson> needed = new HashMap<>();
    digest.recordsNeeded(Section.MATCHES).forEach(id -> needed.put(id, CompactJson.BRIEF));
    digest.recordsNeeded(Section.REVIEW).forEach(id -> needed.put(id, CompactJson.FULL));
    digest.merge(digestParties(links.parties(), needed));
    file.write(Page.around(ReportData.json(input, digest)));
  }

  private static Digest digestParties(
      JavaRDD<LinkedParty> parties, Map<String, CompactJson> recordsNeeded) {
    Broadcast<Map<String, CompactJson>> needed = Sparks.context(parties).broadcast(recordsNeeded);
    try {
      return Digest.of(
          parties
              .flatMap(party -> Items.party(party, needed.value()))
              .union(Items.onBothLists(parties)));
    } finally {
      needed.destroy();
    }
  }
}
