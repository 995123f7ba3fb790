package dev.crosslist.monitor;

import static dev.crosslist.monitor.ScreeningFolder.ALERTS_CSV;
import static dev.crosslist.monitor.ScreeningFolder.RUNS;

import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.Progress;
import dev.crosslist.monitor.ScreeningRecord.Storage;
import dev.crosslist.publish.folder.DeltaTable;
import dev.crosslist.publish.folder.Journal;
import dev.crosslist.publish.folder.StagedCommit;
import dev.crosslist.publish.folder.UnreadFiles;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.snapshot.Json;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Moves the folder from one run to the next, whole or not at all. Every table is staged as Parquet.
 * Its files are then moved into place, or its rows are written as one Delta version.
 *
 * @param read the {@linkplain DecisionSources#checksums checksums} of the files whose decisions
 *     this run records
 */
record ScreeningCommit(
    ScreeningFolder out,
    String runId,
    TableFormat format,
    Map<String, String> read,
    Progress progress) {
  /**
   * @param stage writes the new files, and for an append-only table only the new rows
   * @param upgradedRows how many it writes to {@link ScreeningFolder#UPGRADED}
   * @param describe takes the size of each CSV file
   */
  ScreeningRecord execute(
      IOConsumer<Location> stage,
      long upgradedRows,
      BiFunction<Map<String, Long>, Storage, ScreeningRecord> describe)
      throws IOException {
    try (StagedCommit commit = new StagedCommit(out.spark(), out.folder(), runId)) {
      Folder staging = commit.staging();
      stage.accept(staging.location());
      stageEarlierHistory(staging);
      Map<String, Long> sizes = csvSizes(staging);
      String checksum = ScreeningFolder.alertsChecksum(staging);
      out.requireOwnFiles();
      Journal journal = plan(staging);
      out.out().confirm();
      commit.start(journal);
      journal.warnOfKeptFiles(out.folder().location(), progress);
      keepUnreadDecisions(commit, journal);
      if (format == TableFormat.DELTA) {
        writeDelta(staging);
      }
      ScreeningRecord record =
          describe.apply(
              sizes,
              new Storage(format.label(), deltaVersions(), parquetFiles(), checksum, upgradedRows));
      for (String file : journal.afterCommit()) {
        staging.location().resolve(file).write(Json.pretty(record));
      }
      out.out().confirm();
      commit.commit();
      return record;
    }
  }

  private Journal plan(Folder staging) throws IOException {
    boolean parquet = format == TableFormat.PARQUET;
    List<String> outgoing = ScreeningFolder.files(out.folder(), !out.isDelta());
    for (ScreeningTable table : ScreeningTable.values()) {
      outgoing.removeIf(
          file -> parquet && table.isAppendOnly() && file.startsWith(table.label() + "/"));
    }
    List<String> incoming = ScreeningFolder.files(staging, parquet);
    staging.child(RUNS).names().forEach(file -> incoming.add(RUNS + "/" + file));
    Map<String, String> kept = new TreeMap<>(keptNames());
    for (String file : UnreadFiles.of(out.folder(), ALERTS_CSV)) {
      if (read.containsKey(file)) {
        outgoing.add(file);
        kept.put(file, UnreadFiles.readName(file));
      }
    }
    return new Journal(
        outgoing, kept, incoming, List.of(recordOf(runId), ScreeningRecord.FILE), deltaVersions());
  }

  /** An analyst may have saved since the decisions were read, or saved what cannot be read. */
  private void keepUnreadDecisions(StagedCommit commit, Journal journal) throws IOException {
    Storage earlier = out.previous().map(PreviousRun::storage).orElse(null);
    List<String> known = new ArrayList<>(read.values());
    if (earlier != null) {
      known.add(earlier.alertsCsvSha256());
    }
    for (String file : journal.outgoing()) {
      if (file.equals(ALERTS_CSV) || read.containsKey(file)) {
        commit.keepUnlessKnown(journal, file, ALERTS_CSV, known);
      }
    }
    commit
        .unread()
        .forEach(
            (name, file) ->
                progress.warn(
                    (file.equals(ALERTS_CSV)
                            ? "%s was saved during this run or could not be read, so its latest decisions are not recorded. It is kept as %s, which the next run reads"
                            : "%s was saved during this run, so it is kept as %s")
                        .formatted(file, out.folder().location().resolve(name).name())));
  }

  /** The first release kept no copy of its record, and a change to Delta moves the history over. */
  private void stageEarlierHistory(Folder staging) throws IOException {
    PreviousRun previous = out.previous().orElse(null);
    if (previous != null && !out.folder().has(recordOf(previous.runId()))) {
      copy(ScreeningRecord.FILE, staging, recordOf(previous.runId()));
    }
    for (ScreeningTable table : ScreeningTable.values()) {
      if (table.isAppendOnly() && format == TableFormat.DELTA && !out.isDelta()) {
        for (String part : out.folder().child(table.label()).visibleNames()) {
          copy(table.label() + "/" + part, staging, table.label() + "/" + part);
        }
      }
    }
  }

  private void writeDelta(Folder staging) {
    SparkSession session = DeltaTable.writing(out.spark());
    List<IORunnable> writes = new ArrayList<>();
    for (ScreeningTable table : ScreeningTable.values()) {
      writes.add(
          () -> {
            Dataset<Row> rows =
                session.read().parquet(staging.location().resolve(table.label()).literalAddress());
            if (table.isAppendOnly()) {
              out.delta(table).append(rows, runId);
            } else {
              out.delta(table).overwrite(withDeltaNames(rows), runId);
            }
          });
    }
    Jobs.runAll(writes);
  }

  /** Delta takes a header such as "First name" only with column mapping, which few readers have. */
  private static Dataset<Row> withDeltaNames(Dataset<Row> rows) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(List.of(rows.columns()));
    List<String> names = new ArrayList<>();
    for (String column : rows.columns()) {
      String name = column.replaceAll("[ ,;{}()\\n\\t=]", "_");
      while (!name.equals(column) && !taken.add(name)) {
        name += "_";
      }
      names.add(name);
    }
    return rows.toDF(names.toArray(String[]::new));
  }

  private Map<String, String> keptNames() throws IOException {
    PreviousRun previous = out.previous().orElse(null);
    if (previous == null) {
      return Map.of();
    }
    Map<String, Long> edited = csvSizes(out.folder());
    edited
        .entrySet()
        .removeIf(
            file ->
                previous
                    .files()
                    .getOrDefault(file.getKey(), file.getValue())
                    .equals(file.getValue()));
    edited.remove(ALERTS_CSV);
    if (read.containsKey(ALERTS_CSV) && out.folder().has(ALERTS_CSV)) {
      edited.put(ALERTS_CSV, 0L);
    }
    return Journal.keptNames(edited.keySet(), previous.runId());
  }

  private Map<String, Long> deltaVersions() throws IOException {
    Map<String, Long> versions = new TreeMap<>();
    for (ScreeningTable table : tablesIf(TableFormat.DELTA)) {
      versions.put(table.label(), out.delta(table).version());
    }
    return versions;
  }

  private Map<String, Long> parquetFiles() throws IOException {
    Map<String, Long> files = new TreeMap<>();
    for (ScreeningTable table : tablesIf(TableFormat.PARQUET)) {
      files.put(table.label(), (long) out.folder().child(table.label()).visibleNames().size());
    }
    return files;
  }

  private List<ScreeningTable> tablesIf(TableFormat stored) {
    return format == stored ? List.of(ScreeningTable.values()) : List.of();
  }

  private void copy(String file, Folder staging, String to) throws IOException {
    try (InputStream in = out.folder().location().resolve(file).open();
        OutputStream copy = staging.location().resolve(to).create()) {
      in.transferTo(copy);
    }
  }

  private static String recordOf(String run) {
    return RUNS + "/" + run + ".json";
  }

  private static Map<String, Long> csvSizes(Folder folder) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    for (String file : ScreeningFolder.CSV_FILES) {
      folder.status(file).ifPresent(status -> sizes.put(file, status.getLen()));
    }
    return sizes;
  }
}
