package dev.crosslist.monitor;

import static dev.crosslist.monitor.ScreeningFolder.ALERTS_CSV;

import dev.crosslist.files.BadInputException;
import dev.crosslist.publish.folder.UnreadFiles;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * All decisions of one run: those of {@code --decisions}, those typed into the folder's own
 * alerts.csv, and those of copies of it that an earlier run had to leave {@linkplain UnreadFiles
 * unread}.
 *
 * @param checksums of each file of the folder that was read. The commit keeps any other content
 */
record DecisionSources(DecisionsFile decisions, Map<String, String> checksums) {
  /** What an analyst may call a copy. The lock files of spreadsheets start with ~ or a dot. */
  private static final Pattern COPY =
      Pattern.compile("(?i)(?![~.]).*(alert|decision).*\\.(csv|tsv|txt|xls[xmb]?|ods|numbers)");

  /** Refuses a {@code given} file that cannot be read. One of the folder's own gets a warning. */
  static DecisionSources read(
      ScreeningFolder out, @Nullable Location given, Location input, Consumer<String> warnings)
      throws IOException {
    Folder folder = out.folder();
    List<String> own = new ArrayList<>(UnreadFiles.of(folder, ALERTS_CSV));
    if (out.hasEditedAlerts()) {
      own.add(ALERTS_CSV);
    }
    // Checksums come first, so that a file that is saved meanwhile counts as unread.
    Map<String, String> checksums = new TreeMap<>();
    for (String file : own) {
      checksums.put(file, UnreadFiles.checksum(folder, file));
    }
    DecisionsFile all = given == null ? DecisionsFile.NONE : DecisionsFile.read(given.input());
    for (String file : own) {
      Location location = folder.location().resolve(file);
      try {
        if (given == null || !location.holds(given)) {
          all = all.and(DecisionsFile.read(location.input()));
        }
      } catch (BadInputException e) {
        checksums.remove(file);
        warnings.accept(
            "no decision was read from %s. Each run says so until the file is corrected or deleted"
                .formatted(e.getMessage()));
      }
    }
    all.warnings().forEach(warnings);
    for (String file : newCopies(out)) {
      Location copy = folder.location().resolve(file);
      if (!own.contains(file) && !input.holds(copy) && (given == null || !copy.holds(given))) {
        warnings.accept(
            "%s was saved since the previous run, but not read. If it holds decisions, pass it as --decisions"
                .formatted(copy.name()));
      }
    }
    return new DecisionSources(all, checksums);
  }

  /** "Save as" leaves the decisions beside alerts.csv, say in alerts.xlsx. */
  private static List<String> newCopies(ScreeningFolder out) throws IOException {
    PreviousRun previous = out.previous().orElse(null);
    FileStatus record = out.folder().status(ScreeningRecord.FILE).orElse(null);
    if (previous == null || record == null) {
      return List.of();
    }
    List<String> copies = new ArrayList<>();
    for (FileStatus file : out.folder().list()) {
      String name = file.getPath().getName();
      // A run itself writes the files that it keeps, between its start and its record.
      long since =
          name.endsWith("-" + ALERTS_CSV)
              ? record.getModificationTime()
              : previous.startedAt().toEpochMilli();
      if (!name.equals(ALERTS_CSV)
          && COPY.matcher(name).matches()
          && file.getModificationTime() > since) {
        copies.add(name);
      }
    }
    return copies;
  }
}
