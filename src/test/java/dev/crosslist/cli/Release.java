package dev.crosslist.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** The files that a release wrote and accepted. Their README says how they were made. */
enum Release {
  FIRST("format-1"),
  WITH_ALERTS("format-1-alerts");

  private final String folder;

  Release(String folder) {
    this.folder = folder;
  }

  Path file(String name) {
    return Path.of("src/test/resources/released", folder, name);
  }

  Path config() {
    return file("conf/crosslist.conf");
  }

  /** A copy of a released folder, for a command to write in. */
  Path copy(String name, Path into) throws IOException {
    Path copy = into.resolve(name);
    FileUtils.copyDirectory(file(name).toFile(), copy.toFile());
    return copy;
  }
}
