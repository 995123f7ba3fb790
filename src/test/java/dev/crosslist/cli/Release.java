package dev.crosslist.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** The files that the first release wrote and accepted. Their README says how they were made. */
final class Release {
  static final Path FILES = Path.of("src/test/resources/released/format-1");
  static final Path CONFIG = FILES.resolve("conf/crosslist.conf");

  private Release() {}

  /** A copy of a released folder, for a command to write in. */
  static Path copy(String folder, Path into) throws IOException {
    Path copy = into.resolve(folder);
    FileUtils.copyDirectory(FILES.resolve(folder).toFile(), copy.toFile());
    return copy;
  }
}
