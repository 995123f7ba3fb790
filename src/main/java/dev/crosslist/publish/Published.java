package dev.crosslist.publish;

import dev.crosslist.engine.Progress;
import dev.crosslist.files.BadInputException;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.publish.folder.DeltaTable;
import dev.crosslist.publish.folder.OutputFolder;
import dev.crosslist.publish.folder.StagedCommit;
import dev.crosslist.publish.tables.Match;
import dev.crosslist.publish.tables.RejectedRow;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The last finished run in a folder, for the commands that read it. */
public final class Published {
  private final SparkSession spark;
  private final Folder folder;
  private final RunRecord record;

  private Published(SparkSession spark, Folder folder, RunRecord record) {
    this.spark = spark;
    this.folder = folder;
    this.record = record;
  }

  /** Recovers an interrupted commit first. Refuses one that holds no finished run. */
  public static Published open(SparkSession spark, Location location) throws IOException {
    Folder folder = new Folder(location);
    for (StagedCommit commit : StagedCommit.pending(spark, folder)) {
      if (commit.hasStarted()) {
        OutputFolder.acquire(spark, location, new Progress(System.err::println)).close();
      }
    }
    RunRecord record =
        RunRecord.read(location)
            .orElseThrow(
                () ->
                    new BadInputException(
                        location.name(), "no finished run here. Give the --out folder of a run"));
    return new Published(spark, folder, record);
  }

  public RunRecord record() {
    return record;
  }

  /** Exactly the files or the version that the run wrote. */
  public Dataset<Row> table(TableName table) throws IOException {
    if (table == TableName.REJECTED && !record.has(table)) {
      return RejectedRow.rows(spark, List.of()); // Earlier releases refused the whole list instead.
    }
    Long version = record.deltaVersions().get(table.label());
    if (version != null) {
      return new DeltaTable(spark, folder.child(table.label())).read(version);
    }
    List<String> addresses = new ArrayList<>();
    for (String file : record.files().keySet()) {
      if (file.startsWith(table.label() + "/")) {
        Location part = folder.location().resolve(file);
        if (!part.exists()) {
          throw new BadInputException(part.name(), "this part of the table is gone. Run again");
        }
        addresses.add(part.literalAddress());
      }
    }
    return spark.read().parquet(addresses.toArray(String[]::new));
  }

  /** The ids, outcome, score and reason of each pair, also where the run wrote no {@code links}. */
  public Dataset<Row> pairs() throws IOException {
    if (record.has(TableName.LINKS)) {
      return table(TableName.LINKS);
    }
    return Match.asLinks(table(TableName.MATCHES), Outcome.MATCH)
        .union(Match.asLinks(table(TableName.REVIEW), Outcome.REVIEW));
  }

  /** Rows of {@code ClusteredParty}. */
  public Dataset<Row> parties() {
    return SnapshotFile.read(spark, folder.location());
  }
}
