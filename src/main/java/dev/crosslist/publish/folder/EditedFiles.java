package dev.crosslist.publish.folder;

import dev.crosslist.engine.Progress;
import dev.crosslist.storage.Location;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/**
 * Files that an analyst has written in since they were published, and that so must not be lost.
 *
 * @param keptAs the name that each gets when a new file takes its place
 */
public record EditedFiles(Map<String, String> keptAs) {
  public static final EditedFiles NONE = new EditedFiles(Map.of());

  /** {@code runId} is that of the run which wrote the files. */
  public static EditedFiles of(Collection<String> files, String runId) {
    Map<String, String> keptAs = new TreeMap<>();
    files.forEach(file -> keptAs.put(file, "edited-" + runId + "-" + file));
    return new EditedFiles(keptAs);
  }

  public void warn(Location folder, Progress progress) {
    keptAs.forEach(
        (file, name) ->
            progress.warn(
                "%s had been edited, so it is kept as %s"
                    .formatted(file, folder.resolve(name).name())));
  }
}
