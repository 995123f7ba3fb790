package dev.crosslist.publish.folder;

import dev.crosslist.storage.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Files that an analyst saved, and that a commit or a rollback had to replace before any run had
 * read them. Each is kept as {@code unread-RUN_ID-NAME}.
 */
public final class UnreadFiles {
  private static final String UNREAD = "unread-";

  private UnreadFiles() {}

  /** The unread copies of {@code file}, by their runs in order. */
  public static List<String> of(Folder folder, String file) throws IOException {
    return folder.names().stream()
        .filter(name -> name.startsWith(UNREAD) && name.endsWith("-" + file))
        .toList();
  }

  /** What one of those is called once a run has read it. */
  public static String readName(String unread) {
    return "read-" + unread.substring(UNREAD.length());
  }

  public static String checksum(Folder folder, String file) throws IOException {
    try (InputStream in = folder.location().resolve(file).open()) {
      return DigestUtils.sha256Hex(in);
    }
  }

  /** Moves {@code from} to a free name for an unread copy of {@code file}, and returns the name. */
  static String keep(Folder folder, String from, String file, String runId) throws IOException {
    String name = UNREAD + runId + "-" + file;
    for (int copy = 2; folder.has(name) || folder.has(readName(name)); copy++) {
      name = UNREAD + runId + "-" + copy + "-" + file;
    }
    folder.move(from, name);
    return name;
  }
}
