package dev.crosslist.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;

/** Files by their paths within one folder. Where Hadoop would answer false, this throws. */
public record Folder(Location location) {
  public String name() {
    return location.name();
  }

  public boolean has(String file) throws IOException {
    return status(file).isPresent();
  }

  public Optional<FileStatus> status(String file) throws IOException {
    try {
      return Optional.of(location.fileSystem().getFileStatus(path(file)));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  /** What the folder holds, sorted. Empty where there is no folder. */
  public List<String> names() throws IOException {
    return list().stream().map(entry -> entry.getPath().getName()).toList();
  }

  /** Without those that Spark skips, which start with a dot or an underscore. */
  public List<String> visibleNames() throws IOException {
    return names().stream().filter(name -> !name.startsWith(".") && !name.startsWith("_")).toList();
  }

  public List<FileStatus> list() throws IOException {
    try {
      return Stream.of(location.fileSystem().listStatus(location.path())).sorted().toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  public Folder child(String name) {
    return new Folder(location.resolve(name));
  }

  public void touch(String file) throws IOException {
    location.resolve(file).create().close();
  }

  /** Deletes a file, or a folder with all that it holds. It need not exist. */
  public void delete(String file) throws IOException {
    if (!location.fileSystem().delete(path(file), true) && has(file)) {
      throw new IOException("cannot delete " + location.resolve(file).name());
    }
  }

  public void deleteIfEmpty() throws IOException {
    if (list().isEmpty()) {
      location.fileSystem().delete(location.path(), false);
    }
  }

  /** Moves a file. One that is in its place is replaced in one step, and so is never absent. */
  public void move(String from, String to) throws IOException {
    FileSystem files = location.fileSystem();
    files.mkdirs(path(to).getParent());
    if (rename(files, path(from), path(to))) {
      return;
    }
    if (!has(to)) {
      throw new IOException("cannot move " + location.resolve(from).name() + " to " + to);
    }
    if (files.getUri().getScheme().matches("hdfs|viewfs|s?webhdfs")) {
      FileContext.getFileContext(files.getUri(), files.getConf())
          .rename(path(from), path(to), Options.Rename.OVERWRITE);
    } else {
      // An object store shows an upload only once it is complete.
      try (InputStream in = location.resolve(from).open()) {
        OutputStream out = location.resolve(to).create();
        in.transferTo(out);
        // Not closed after a failure, as that would complete the upload with part of the file.
        out.close();
      }
      delete(from);
    }
  }

  private static boolean rename(FileSystem files, Path from, Path to) throws IOException {
    try {
      return files.rename(from, to);
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  private Path path(String file) {
    return location.resolve(file).path();
  }
}
