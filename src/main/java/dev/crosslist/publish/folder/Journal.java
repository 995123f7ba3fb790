package dev.crosslist.publish.folder;

import dev.crosslist.engine.Progress;
import dev.crosslist.storage.Location;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The write-ahead record of a {@link StagedCommit}, from which any later command can recover it.
 * Paths are relative to the folder.
 *
 * @param outgoing the files to remove, in order. A rollback restores them in reverse
 * @param kept for outgoing files that must outlive the commit, their new names
 * @param incoming the staged files to put in place before the commit
 * @param afterCommit the staged files that must never show an unfinished run, in order
 * @param deltaVersions each Delta table's version before the commit, or {@link DeltaTable#ABSENT}
 */
public record Journal(
    List<String> outgoing,
    Map<String, String> kept,
    List<String> incoming,
    List<String> afterCommit,
    Map<String, Long> deltaVersions) {

  /** The {@code kept} names of files that an analyst has edited since the run {@code runId}. */
  public static Map<String, String> keptNames(Collection<String> edited, String runId) {
    Map<String, String> names = new TreeMap<>();
    edited.forEach(file -> names.put(file, "edited-" + runId + "-" + file));
    return names;
  }

  public void warnOfKeptFiles(Location folder, Progress progress) {
    kept.forEach(
        (file, name) ->
            progress.warn(
                "%s had been edited, so it is kept as %s"
                    .formatted(file, folder.resolve(name).name())));
  }
}
