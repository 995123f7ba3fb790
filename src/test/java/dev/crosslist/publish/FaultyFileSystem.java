package dev.crosslist.publish;

import dev.crosslist.TestSpark;
import dev.crosslist.storage.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.function.IntPredicate;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** The local disk as faulty:/path, where a test chooses which changes fail. */
public final class FaultyFileSystem extends RawLocalFileSystem {
  /** How files come into being and move. */
  public enum Kind {
    /** A file shows as it is written, and a rename replaces in one step. */
    DISK,
    /** A file shows when it is closed. A rename copies, then deletes, and never replaces. */
    OBJECT_STORE
  }

  private static Kind kind = Kind.DISK;
  private static IntPredicate fails = change -> false;
  private static int changes;

  /** Numbers the changes from 0 again. */
  public static void behave(Kind as, IntPredicate failing) {
    kind = as;
    fails = failing;
    changes = 0;
  }

  public static int changesTried() {
    return changes;
  }

  public static Location locate(java.nio.file.Path folder) {
    TestSpark.session()
        .sparkContext()
        .hadoopConfiguration()
        .set("fs.faulty.impl", FaultyFileSystem.class.getName());
    return Location.of(TestSpark.session(), "faulty:" + folder);
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int buffer,
      short copies,
      long block,
      Progressable progress)
      throws IOException {
    return create(path, overwrite, buffer, copies, block, progress);
  }

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    change(path);
    Files.createDirectories(local(path).getParent());
    if (kind == Kind.DISK) {
      Files.write(local(path), new byte[0]);
    }
    return new FSDataOutputStream(
        new ByteArrayOutputStream() {
          @Override
          public void close() throws IOException {
            change(path);
            Files.write(local(path), toByteArray());
          }
        },
        null);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (kind == Kind.DISK) {
      change(from);
      return super.rename(from, to);
    }
    if (exists(to)) {
      throw new FileAlreadyExistsException(to.toString());
    }
    change(to);
    Files.copy(local(from), local(to));
    return delete(from, false);
  }

  /** A folder goes file by file. */
  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (recursive && Files.isDirectory(local(path))) {
      for (FileStatus child : listStatus(path)) {
        delete(child.getPath(), true);
      }
    } else if (Files.isRegularFile(local(path))) {
      change(path);
    }
    return Files.deleteIfExists(local(path));
  }

  /** Hadoop would start a process for this. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}

  /** The lock is spared: a dead run's claim would name this process, which lives on. */
  private static void change(Path path) throws IOException {
    if (!path.getName().startsWith("_crosslist-lock-") && fails.test(changes++)) {
      throw new IOException("No space left on device");
    }
  }

  private java.nio.file.Path local(Path path) {
    return pathToFile(path).toPath();
  }
}
