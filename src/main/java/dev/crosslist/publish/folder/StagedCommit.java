package dev.crosslist.publish.folder;

import dev.crosslist.engine.Jobs;
import dev.crosslist.snapshot.Json;
import dev.crosslist.storage.Folder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.function.IORunnable;
import org.apache.spark.sql.SparkSession;

/**
 * Replaces one run's files with the next one's, under a write-ahead {@link Journal}. After a crash
 * the next holder of the lock rolls it back, or forward if it was committed. Both are idempotent.
 *
 * <p>It moves single files and never folders: an object store has no atomic folder rename, and a
 * folder may hold the user's own files.
 *
 * <p>Analysts type into the CSV files, and take no lock. A file that one of them saves between the
 * start of a commit and its rollback is never overwritten: it joins the {@link UnreadFiles}.
 */
public final class StagedCommit implements Closeable {
  private static final String PREFIX = "_crosslist-run-";

  private final SparkSession spark;
  private final Folder folder;
  private final String runId;
  private final String work;
  private final String journalFile;
  private final String checksumsFile;
  private final String commitMarker;
  private final Map<String, String> unread = new TreeMap<>();

  /** Of the incoming CSV files as they were staged, by which a rollback sees an edit. */
  private record Checksums(Map<String, String> byFile) {}

  public StagedCommit(SparkSession spark, Folder folder, String runId) {
    this.spark = spark;
    this.folder = folder;
    this.runId = runId;
    this.work = PREFIX + runId;
    this.journalFile = work + "/journal.json";
    this.checksumsFile = work + "/checksums.json";
    this.commitMarker = work + "/committed";
  }

  /** The commits that have not been closed: a running job's, or interrupted ones. */
  public static List<StagedCommit> pending(SparkSession spark, Folder folder) throws IOException {
    return folder.names().stream()
        .filter(name -> name.startsWith(PREFIX))
        .map(name -> new StagedCommit(spark, folder, name.substring(PREFIX.length())))
        .toList();
  }

  /** Where the new files are written. Readers ignore it. */
  public Folder staging() {
    return folder.child(staged(""));
  }

  public boolean hasStarted() throws IOException {
    return folder.has(journalFile);
  }

  /** Writes the journal, backs up the outgoing files, and moves the incoming ones into place. */
  public void start(Journal journal) throws IOException {
    Map<String, String> checksums = new TreeMap<>();
    for (String file : editable(journal)) {
      checksums.put(file, UnreadFiles.checksum(folder, staged(file)));
    }
    folder.location().resolve(checksumsFile).write(Json.pretty(new Checksums(checksums)));
    try (OutputStream out = folder.location().resolve(journalFile + ".part").create()) {
      out.write(Json.MAPPER.writeValueAsBytes(journal));
    }
    folder.move(journalFile + ".part", journalFile);
    for (String file : journal.outgoing()) {
      folder.move(file, backup(file, journal));
    }
    for (String file : journal.incoming()) {
      if (checksums.containsKey(file) && folder.has(file)) {
        keepUnread(file, file);
      }
      folder.move(staged(file), file);
    }
  }

  /**
   * Keeps an unread copy of an outgoing file, unless its checksum is among {@code known}. Call it
   * after {@link #start}, when no further save can reach the file.
   *
   * @param as the name after which the copy is called
   */
  public void keepUnlessKnown(Journal journal, String file, String as, Collection<String> known)
      throws IOException {
    String backup = backup(file, journal);
    if (!known.contains(UnreadFiles.checksum(folder, backup))) {
      String copy = work + "/copy";
      try (InputStream in = folder.location().resolve(backup).open();
          OutputStream out = folder.location().resolve(copy).create()) {
        in.transferTo(out);
      }
      keepUnread(copy, as);
    }
  }

  /** The names of the unread files that this object has kept, each with its original name. */
  public Map<String, String> unread() {
    return Collections.unmodifiableMap(unread);
  }

  /** The commit point, which is atomic: it creates one marker file. */
  public void commit() throws IOException {
    folder.touch(commitMarker);
  }

  /** Leaves the folder consistent: with the new run if it was committed, or else the old. */
  @Override
  public void close() throws IOException {
    if (hasStarted()) {
      Journal journal;
      try (InputStream in = folder.location().resolve(journalFile).open()) {
        journal = Json.MAPPER.readValue(in, Journal.class);
      }
      if (folder.has(commitMarker)) {
        rollForward(journal);
      } else {
        rollBack(journal);
      }
      folder.delete(journalFile);
    }
    folder.delete(work);
  }

  private void rollForward(Journal journal) throws IOException {
    for (String file : journal.afterCommit()) {
      moveIfPresent(staged(file), file);
    }
  }

  private void rollBack(Journal journal) throws IOException {
    // On a full disk, this makes the room that restoring a Delta table needs.
    folder.delete(staged(""));
    keepEdits(journal);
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
      moveIfPresent(backup(file, journal), file);
    }
  }

  /**
   * An earlier release wrote no checksums, so all that its commit may have put in place is kept.
   */
  private void keepEdits(Journal journal) throws IOException {
    Map<String, String> written = Map.of();
    if (folder.has(checksumsFile)) {
      try (InputStream in = folder.location().resolve(checksumsFile).open()) {
        written = Json.MAPPER.readValue(in, Checksums.class).byFile();
      }
    }
    for (String file : editable(journal)) {
      boolean outgoing = journal.outgoing().contains(file);
      String backup = backup(file, journal);
      // Without a backup, the file is the earlier run's: not yet moved, or restored already.
      if (folder.has(file) && (!outgoing || folder.has(backup))) {
        String checksum = UnreadFiles.checksum(folder, file);
        if (!checksum.equals(written.get(file))
            && !(outgoing && checksum.equals(UnreadFiles.checksum(folder, backup)))) {
          keepUnread(file, file);
        }
      }
    }
  }

  private void keepUnread(String from, String file) throws IOException {
    unread.put(UnreadFiles.keep(folder, from, file, runId), file);
  }

  private static List<String> editable(Journal journal) {
    return journal.incoming().stream()
        .filter(file -> file.endsWith(".csv") && !file.contains("/"))
        .toList();
  }

  private void moveIfPresent(String from, String to) throws IOException {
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
