package dev.crosslist.publish.folder;

import dev.crosslist.engine.Jobs;
import dev.crosslist.snapshot.Json;
import dev.crosslist.storage.Folder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IORunnable;
import org.apache.spark.sql.SparkSession;

/**
 * Exchanges one run's files for the next one's. Until {@link #commit} it can be undone, and after
 * that finished, by whoever holds the folder's lock next. Both may be cut short and repeated.
 *
 * <p>It moves single files and never folders: an object store moves a folder piecemeal, and a
 * folder may hold files of the user's.
 */
public final class StagedCommit implements Closeable {
  private static final String PREFIX = "_crosslist-run-";

  private final SparkSession spark;
  private final Folder folder;
  private final String work;
  private final String journalFile;
  private final String commitMark;

  public StagedCommit(SparkSession spark, Folder folder, String runId) {
    this.spark = spark;
    this.folder = folder;
    this.work = PREFIX + runId;
    this.journalFile = work + "/journal.json";
    this.commitMark = work + "/committed";
  }

  /** The commits that have not been closed: a live run's, or what dead ones left. */
  public static List<StagedCommit> open(SparkSession spark, Folder folder) throws IOException {
    return folder.names().stream()
        .filter(name -> name.startsWith(PREFIX))
        .map(name -> new StagedCommit(spark, folder, name.substring(PREFIX.length())))
        .toList();
  }

  /** Where the new files are written, out of the readers' sight. */
  public Folder staging() {
    return folder.child(staged(""));
  }

  public boolean hasStarted() throws IOException {
    return folder.has(journalFile);
  }

  public void start(Journal journal) throws IOException {
    try (OutputStream out = folder.location().resolve(journalFile + ".part").create()) {
      out.write(Json.MAPPER.writeValueAsBytes(journal));
    }
    folder.move(journalFile + ".part", journalFile);
    for (String file : journal.outgoing()) {
      folder.move(file, backup(file, journal));
    }
    for (String file : journal.incoming()) {
      folder.move(staged(file), file);
    }
  }

  public void commit() throws IOException {
    folder.touch(commitMark);
  }

  /** Leaves the folder whole: with the new run if that was committed, and else with the old. */
  @Override
  public void close() throws IOException {
    if (hasStarted()) {
      Journal journal;
      try (InputStream in = folder.location().resolve(journalFile).open()) {
        journal = Json.MAPPER.readValue(in, Journal.class);
      }
      if (folder.has(commitMark)) {
        finish(journal);
      } else {
        undo(journal);
      }
      folder.delete(journalFile);
    }
    folder.delete(work);
  }

  private void finish(Journal journal) throws IOException {
    for (String file : journal.afterCommit()) {
      moveIfThere(staged(file), file);
    }
  }

  private void undo(Journal journal) throws IOException {
    // On a full disk, this makes the room that restoring a Delta table needs.
    folder.delete(staged(""));
    for (String file : journal.incoming()) {
      if (!journal.outgoing().contains(file)) {
        folder.delete(file);
      }
    }
    List<IORunnable> restores = new ArrayList<>();
    for (Map.Entry<String, Long> before : journal.deltaVersions().entrySet()) {
      DeltaTable table = new DeltaTable(spark, folder.child(before.getKey()));
      if (before.getValue() == DeltaTable.ABSENT) {
        table.drop(file -> journal.outgoing().contains(before.getKey() + "/" + file));
      } else {
        restores.add(() -> table.restore(before.getValue()));
      }
    }
    Jobs.runAll(restores);
    for (int i = journal.outgoing().size() - 1; i >= 0; i--) {
      String file = journal.outgoing().get(i);
      moveIfThere(backup(file, journal), file);
    }
  }

  private void moveIfThere(String from, String to) throws IOException {
    if (folder.has(from)) {
      folder.move(from, to);
    }
  }

  private String staged(String file) {
    return work + "/new/" + file;
  }

  private String backup(String file, Journal journal) {
    return journal.kept().getOrDefault(file, work + "/old/" + file);
  }
}
