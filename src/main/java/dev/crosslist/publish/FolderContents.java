package dev.crosslist.publish;

import dev.crosslist.files.BadInputException;
import dev.crosslist.ftm.EntityWriter;
import dev.crosslist.index.IndexFile;
import dev.crosslist.publish.folder.DeltaTable;
import dev.crosslist.publish.report.Report;
import dev.crosslist.publish.tables.PairCsv;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Folder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;

/**
 * What an output folder holds of the previous run. A file is Crosslist's only if run.json names it.
 *
 * @param sizes the present size of each of that run's files that is still there
 */
public record FolderContents(Optional<RunRecord> previous, Map<String, Long> sizes) {
  /** The files beside the tables, run.json aside. */
  static final List<String> FILES =
      List.of(
          PairCsv.LINKS.file(),
          PairCsv.MATCHES.file(),
          PairCsv.REVIEW.file(),
          EntityWriter.FILE,
          Report.FILE,
          IndexFile.FILE,
          Snapshot.FILE);

  /** Refuses a folder where publishing in this format would harm something. */
  public static FolderContents of(Folder folder, TableFormat format) throws IOException {
    Optional<RunRecord> previous = RunRecord.read(folder.location());
    Map<String, Long> recorded = previous.map(RunRecord::files).orElse(Map.of());
    boolean holdsDelta = previous.filter(run -> run.format() == TableFormat.DELTA).isPresent();
    if (holdsDelta && format != TableFormat.DELTA) {
      throw new BadInputException(
          folder.name(),
          "the folder holds Delta tables, whose history Parquet would destroy."
              + " Pass --format delta, or choose another --out");
    }
    Map<String, Long> sizes = sizes(folder);
    if (holdsDelta) {
      // A table that is new since that run may have the name of a folder of the user's.
      Set<String> tables = previous.orElseThrow().deltaVersions().keySet();
      sizes.keySet().removeIf(file -> tables.contains(StringUtils.substringBefore(file, '/')));
    }
    for (String file : sizes.keySet()) {
      if (!recorded.containsKey(file) && conflicts(file, previous)) {
        throw new BadInputException(
            folder.location().resolve(file).name(),
            "no run of Crosslist on record wrote this, and it is in the way."
                + " Move it, or choose another --out");
      }
    }
    sizes.keySet().retainAll(recorded.keySet());
    if (holdsDelta) {
      for (TableName table : TableName.values()) {
        String log = table.label() + "/" + DeltaTable.LOG;
        folder.status(log).ifPresent(there -> sizes.put(log, 0L));
      }
    }
    return new FolderContents(previous, sizes);
  }

  /** The size of everything that has one of Crosslist's names, or is in a table's folder. */
  static Map<String, Long> sizes(Folder folder) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    for (FileStatus entry : folder.list()) {
      String name = entry.getPath().getName();
      boolean table = Stream.of(TableName.values()).anyMatch(t -> t.label().equals(name));
      if (table && entry.isDirectory()) {
        for (FileStatus part : folder.child(name).list()) {
          sizes.put(name + "/" + part.getPath().getName(), part.getLen());
        }
      } else if (table || FILES.contains(name)) {
        sizes.put(name, entry.getLen());
      }
    }
    return sizes;
  }

  public boolean hasSnapshot() {
    return sizes.containsKey(Snapshot.FILE);
  }

  /** Whether nothing of the previous run has been deleted or damaged. Notes may have been added. */
  public boolean isComplete() {
    return previous
        .filter(run -> sizes.keySet().containsAll(run.files().keySet()))
        .filter(run -> run.deltaVersions().keySet().stream().allMatch(this::hasLog))
        .filter(run -> altered().stream().allMatch(file -> file.endsWith(".csv")))
        .isPresent();
  }

  /** The files that someone has changed since, as an analyst does who fills in review.csv. */
  List<String> altered() {
    return previous.map(RunRecord::files).orElse(Map.of()).entrySet().stream()
        .filter(file -> !sizes.getOrDefault(file.getKey(), file.getValue()).equals(file.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean hasLog(String table) {
    return sizes.containsKey(table + "/" + DeltaTable.LOG);
  }

  /** A note that the user has put in one of Crosslist's tables can stay. Other rows cannot. */
  private static boolean conflicts(String file, Optional<RunRecord> previous) {
    return !file.contains("/")
        || file.endsWith(".parquet")
        || file.endsWith(DeltaTable.LOG)
        || (previous.isEmpty() && !file.contains("/."));
  }
}
