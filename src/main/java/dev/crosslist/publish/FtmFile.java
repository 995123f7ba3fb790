package dev.crosslist.publish;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.OrderedFiles;
import dev.crosslist.engine.OrderedFiles.Line;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.ftm.EntityWriter;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Writes a run's entities as FollowTheMoney JSON lines, in no particular order. */
final class FtmFile {
  private FtmFile() {}

  /** Takes rows of {@link ClusteredParty}. */
  static void write(Edition edition, Dataset<Row> parties, Location folder) throws IOException {
    OrderedFiles.writeAll(
        Frames.flatMapGroups(
            parties,
            col("entity_id"),
            ClusteredParty.class,
            Line.class,
            group -> List.of(line(group, edition))),
        Map.of(EntityWriter.FILE, ""),
        folder);
  }

  private static Line line(List<ClusteredParty> entity, Edition edition) {
    List<LinkedParty> listings = entity.stream().map(ClusteredParty::linked).toList();
    return new Line(EntityWriter.FILE, EntityWriter.flat(listings, edition).json() + "\n");
  }
}
