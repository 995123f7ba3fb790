package dev.crosslist.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.function.IOFunction;
import org.apache.hadoop.fs.FileStatus;

/**
 * The lists as they were downloaded, in a folder for each day. Beside each lies its checksum as
 * sha256sum writes it, under a comment that marks the file as Crosslist's to prune.
 */
public record Archive(Folder folder, int keepDays) {
  private static final String CHECKSUM = ".sha256";
  private static final String MARK = "# Downloaded by Crosslist: ";
  private static final String PARTIAL = "_crosslist-download-";

  /** {@code download} fills a file and gives its SHA-256. Nothing stays if it fails. */
  Location add(Remote remote, LocalDate day, IOFunction<Location, String> download)
      throws IOException {
    String partial = PARTIAL + UUID.randomUUID();
    try {
      String sha256 = download.apply(folder.location().resolve(partial));
      for (int edition = 1; ; edition++) {
        String name = (edition == 1 ? "" : edition + "-") + remote.fileName();
        String file = day + "/" + name;
        String checksum = MARK + remote.source() + "\n" + sha256 + "  " + name + "\n";
        if (!folder.has(file) && !folder.has(file + CHECKSUM)) {
          // The mark comes first, or a kill could leave a file that is never pruned.
          folder.location().resolve(partial + CHECKSUM).write(checksum);
          folder.move(partial + CHECKSUM, file + CHECKSUM);
        }
        if (folder.has(file + CHECKSUM) && opening(file + CHECKSUM).equals(checksum)) {
          folder.move(partial, file);
          return folder.location().resolve(file);
        }
      }
    } finally {
      folder.delete(partial);
      folder.deleteIfEmpty();
    }
  }

  /** Deletes what is older than {@code keepDays}, but never a list's newest day. */
  public void prune(LocalDate today) throws IOException {
    Map<String, LocalDate> newest = new HashMap<>();
    List<FileStatus> newestFirst = new ArrayList<>(folder.list());
    Collections.reverse(newestFirst);
    for (FileStatus entry : newestFirst) {
      String name = entry.getPath().getName();
      Optional<LocalDate> day = dayOf(name);
      if (day.isPresent() && entry.isDirectory()) {
        prune(day.get(), today.minusDays(keepDays), newest);
      } else if (name.startsWith(PARTIAL) && isAbandoned(entry)) {
        folder.delete(name);
      }
    }
  }

  private void prune(LocalDate day, LocalDate oldestKept, Map<String, LocalDate> newest)
      throws IOException {
    Folder ofDay = folder.child(day.toString());
    for (FileStatus entry : ofDay.list()) {
      String checksum = day + "/" + entry.getPath().getName();
      String mark =
          entry.isFile() && checksum.endsWith(CHECKSUM)
              ? opening(checksum).lines().findFirst().orElse("")
              : "";
      if (mark.startsWith(MARK)
          && day.isBefore(newest.computeIfAbsent(mark, list -> day))
          && day.isBefore(oldestKept)) {
        folder.delete(checksum.substring(0, checksum.length() - CHECKSUM.length()));
        folder.delete(checksum);
        ofDay.deleteIfEmpty();
      }
    }
  }

  private String opening(String file) throws IOException {
    try (InputStream in = folder.location().resolve(file).open()) {
      return new String(in.readNBytes(1024), UTF_8);
    }
  }

  /** A younger one may be on its way, for another output folder that shares this archive. */
  private static boolean isAbandoned(FileStatus partial) {
    return Instant.ofEpochMilli(partial.getModificationTime())
        .plus(Duration.ofDays(1))
        .isBefore(Instant.now());
  }

  private static Optional<LocalDate> dayOf(String name) {
    try {
      return Optional.of(LocalDate.parse(name));
    } catch (DateTimeParseException notADay) {
      return Optional.empty();
    }
  }
}
