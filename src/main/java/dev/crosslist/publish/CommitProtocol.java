package dev.crosslist.publish;

import dev.crosslist.engine.Progress;
import dev.crosslist.publish.folder.DeltaTable;
import dev.crosslist.publish.folder.Journal;
import dev.crosslist.publish.folder.OutputFolder;
import dev.crosslist.publish.folder.StagedCommit;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.apache.spark.sql.SparkSession;

/** Replaces a folder's run atomically: stage, journal, move into place, commit. */
record CommitProtocol(SparkSession spark, OutputFolder out, Run run, Progress progress) {
  /** These follow the commit, so neither ever shows an unfinished run. */
  private static final List<String> AFTER_COMMIT = List.of(Snapshot.FILE, RunRecord.FILE);

  /**
   * @param stage writes the new files into a folder that readers do not see
   * @param complete takes the size of each, does what cannot be staged, and describes the run
   */
  RunRecord execute(IOConsumer<Location> stage, IOFunction<Map<String, Long>, RunRecord> complete)
      throws IOException {
    try (StagedCommit commit = new StagedCommit(spark, out.folder(), run.id())) {
      stage.accept(commit.staging().location());
      Map<String, Long> files = FolderContents.sizes(commit.staging());
      files.keySet().removeIf(file -> file.contains("/") && !file.endsWith(".parquet"));
      Journal journal = plan(FolderContents.of(out.folder(), run.format()), files.keySet());
      out.confirm();
      commit.start(journal);
      journal.warnOfKeptFiles(out.location(), progress);
      RunRecord record = complete.apply(files);
      record.write(commit.staging().location());
      out.confirm();
      commit.commit();
      return record;
    }
  }

  private Journal plan(FolderContents old, Set<String> staged) throws IOException {
    List<String> outgoing = new ArrayList<>();
    Map<String, String> kept = Map.of();
    if (old.previous().isPresent()) {
      RunRecord earlier = old.previous().get();
      outgoing.add(RunRecord.FILE);
      earlier.files().keySet().stream()
          .filter(file -> old.sizes().containsKey(file) && !AFTER_COMMIT.contains(file))
          .forEach(outgoing::add);
      List<String> edited =
          old.altered().stream()
              .filter(file -> outgoing.contains(file) && !file.contains("/"))
              .toList();
      kept = Journal.keptNames(edited, earlier.runId());
    }
    return new Journal(
        outgoing,
        kept,
        staged.stream().filter(file -> !AFTER_COMMIT.contains(file)).toList(),
        AFTER_COMMIT,
        run.format() == TableFormat.DELTA ? deltaVersions() : Map.of());
  }

  Map<String, Long> deltaVersions() throws IOException {
    Map<String, Long> versions = new TreeMap<>();
    for (TableName table : TableName.values()) {
      versions.put(table.label(), delta(table).version());
    }
    return versions;
  }

  DeltaTable delta(TableName table) {
    return new DeltaTable(spark, out.folder().child(table.label()));
  }
}
