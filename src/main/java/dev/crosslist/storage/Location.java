package dev.crosslist.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.Writer;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.sql.SparkSession;

/**
 * A file or folder on any Hadoop file system, usable on the driver and in tasks.
 *
 * @param name the path as the user gave it, for messages
 */
public record Location(String name, Path path, HadoopSettings hadoop) implements Serializable {

  /** With the cluster's Hadoop settings and, over them, those that the session has by now. */
  public static Location of(SparkSession spark, String name) {
    return of(spark.sessionState().newHadoopConf(), name);
  }

  public static Location of(Configuration configuration, String name) {
    var hadoop = new HadoopSettings(configuration);
    try {
      Path path = new Path(name);
      return new Location(name, path.getFileSystem(hadoop.value()).makeQualified(path), hadoop);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(name, "not a usable path: " + e.getMessage());
    }
  }

  /** The local file system is taken bare, so that no .crc files appear or go stale. */
  public FileSystem fileSystem() throws IOException {
    FileSystem files = path.getFileSystem(hadoop.value());
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }

  public Location resolve(String child) {
    return new Location(below(child), new Path(path, child), hadoop);
  }

  public boolean exists() throws IOException {
    return fileSystem().exists(path);
  }

  public boolean isFolder() throws IOException {
    return status().isDirectory();
  }

  public long size() throws IOException {
    return status().getLen();
  }

  /** Whether {@code other} is this place, or lies within it. */
  public boolean holds(Location other) throws IOException {
    return (other.realAddress() + "/").startsWith(realAddress() + "/");
  }

  /** Refuses this place for output if writing it would destroy {@code input}. */
  public void requireApartFrom(Location input) throws IOException {
    if (holds(input)) {
      throw new BadInputException(
          input.name(), "the output would replace this input. Choose another --out");
    }
  }

  public Location parent() {
    int slash = name.lastIndexOf('/');
    return new Location(slash < 0 ? "." : name.substring(0, slash + 1), path.getParent(), hadoop);
  }

  /** The files in this folder by name, without hidden ones and a spreadsheet's lock files. */
  public List<Location> files() throws IOException {
    return Arrays.stream(fileSystem().listStatus(path))
        .filter(FileStatus::isFile)
        .map(FileStatus::getPath)
        .filter(file -> !file.getName().startsWith(".") && !file.getName().startsWith("~$"))
        .sorted()
        .map(file -> new Location(below(file.getName()), file, hadoop))
        .toList();
  }

  public Input input() {
    return new Input(name, this::open);
  }

  public InputStream open() throws IOException {
    if (isFolder()) {
      throw new BadInputException(name, "this is a folder, not a file");
    }
    try {
      return new BufferedInputStream(fileSystem().open(path), 1 << 16);
    } catch (FileNotFoundException | AccessControlException e) {
      throw new BadInputException(name, "the file cannot be read: " + e.getMessage());
    }
  }

  public OutputStream create() throws IOException {
    return fileSystem().create(path);
  }

  public Writer writer() throws IOException {
    return new BufferedWriter(new OutputStreamWriter(create(), UTF_8));
  }

  public void write(String text) throws IOException {
    try (Writer out = writer()) {
      out.write(text);
    }
  }

  /** The absolute address, as Spark's readers and writers take it. */
  public String address() {
    return path.toString();
  }

  /** The address for Parquet's reader, which would take brackets and stars for a pattern. */
  public String literalAddress() {
    return address().replaceAll("[\\[\\]{}*?\\\\]", "\\\\$0");
  }

  /** On the local disk, without symbolic links. */
  private String realAddress() throws IOException {
    URI address = path.toUri();
    return "file".equals(address.getScheme())
        ? new File(address.getPath()).getCanonicalPath()
        : address();
  }

  private String below(String child) {
    return name + (name.endsWith("/") ? "" : "/") + child;
  }

  private FileStatus status() throws IOException {
    try {
      return fileSystem().getFileStatus(path);
    } catch (FileNotFoundException e) {
      throw new BadInputException(name, "no such file");
    }
  }
}
