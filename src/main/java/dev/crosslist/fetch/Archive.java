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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOFunction;
import org.apache.hadoop.fs.FileStatus;

/**
 * The lists as they were downloaded, in a folder for each day. Beside each lies its checksum as
 * sha256sum writes it, under a comment that marks the file as Crosslist's to prune.
 */
public record Archive(Folder folder, int keepDays) {
  private static final String CHECKSUM = ".sha256";
  private static final String MARK = "# Downloaded by Crosslist: ";
  private static final Pattern MARKED_CHECKSUM = Pattern.compile(MARK + "(\\w+)\\s*(\\w*)");
  private static final String PARTIAL = "_crosslist-download-";

  /** One download, on the day and with the checksum that were recorded. */
  public record Stored(LocalDate day, Location file, String sha256) {}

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
        if (folder.has(file + CHECKSUM) && head(file + CHECKSUM).equals(checksum)) {
          folder.move(partial, file);
          return folder.location().resolve(file);
        }
      }
    } finally {
      folder.delete(partial);
      folder.deleteIfEmpty();
    }
  }

  /** A list's downloads, newest first. */
  public List<Stored> entries(String source) throws IOException {
    return bySource().getOrDefault(source, List.of());
  }

  /**
   * Deletes what is older than {@code keepDays}, but never a list's newest day, nor the newest file
   * with one of the checksums {@code inUse}.
   */
  public void prune(LocalDate today, Set<String> inUse) throws IOException {
    Set<String> toKeep = new HashSet<>(inUse);
    for (List<Stored> entries : bySource().values()) {
      for (Stored entry : entries) {
        if (!toKeep.remove(entry.sha256)
            && entry.day.isBefore(entries.get(0).day)
            && entry.day.isBefore(today.minusDays(keepDays))) {
          Folder ofDay = folder.child(entry.day.toString());
          ofDay.delete(entry.file.path().getName());
          ofDay.delete(entry.file.path().getName() + CHECKSUM);
          ofDay.deleteIfEmpty();
        }
      }
    }
    for (FileStatus file : folder.list()) {
      if (file.getPath().getName().startsWith(PARTIAL) && isAbandoned(file)) {
        folder.delete(file.getPath().getName());
      }
    }
  }

  private Map<String, List<Stored>> bySource() throws IOException {
    Map<String, List<Stored>> entries = new HashMap<>();
    for (FileStatus ofDay : folder.list()) {
      Optional<LocalDate> day = dayOf(ofDay.getPath().getName());
      if (day.isPresent() && ofDay.isDirectory()) {
        addStored(day.get(), entries);
      }
    }
    entries.values().forEach(Collections::reverse);
    return entries;
  }

  /** Oldest first. A file that is downloaded again is replaced, and so counts as new. */
  private void addStored(LocalDate day, Map<String, List<Stored>> bySource) throws IOException {
    Map<String, Long> modified = new TreeMap<>();
    for (FileStatus file : folder.child(day.toString()).list()) {
      if (file.isFile()) {
        modified.put(day + "/" + file.getPath().getName(), file.getModificationTime());
      }
    }
    List<String> files =
        modified.keySet().stream()
            .filter(name -> name.endsWith(CHECKSUM))
            .map(name -> name.substring(0, name.length() - CHECKSUM.length()))
            .sorted(Comparator.comparing(name -> modified.getOrDefault(name, 0L)))
            .toList();
    for (String file : files) {
      Matcher checksum = MARKED_CHECKSUM.matcher(head(file + CHECKSUM));
      if (checksum.lookingAt()) {
        bySource
            .computeIfAbsent(checksum.group(1), unused -> new ArrayList<>())
            .add(new Stored(day, folder.location().resolve(file), checksum.group(2)));
      }
    }
  }

  private String head(String file) throws IOException {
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
