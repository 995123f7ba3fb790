package dev.crosslist.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Sets permissions through NIO. Without its native library, Hadoop starts chmod for every file and
 * folder that it creates.
 */
public final class NioLocalFileSystem extends LocalFileSystem {
  /** The Spark setting that takes this class's name. */
  public static final String KEY = "spark.hadoop.fs.file.impl";

  public NioLocalFileSystem() {
    super(new Raw());
  }

  private static final class Raw extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) throws IOException {
      try {
        Files.setPosixFilePermissions(
            pathToFile(path).toPath(), PosixFilePermissions.fromString(permission.toString()));
      } catch (UnsupportedOperationException | IllegalArgumentException notPosixOrSticky) {
        super.setPermission(path, permission);
      }
    }
  }
}
