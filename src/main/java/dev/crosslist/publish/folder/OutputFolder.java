package dev.crosslist.publish.folder;

import dev.crosslist.engine.Progress;
import dev.crosslist.files.BadInputException;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/** The folder of {@code --out}, held by one run: locked, and recovered if need be. */
public final class OutputFolder implements Closeable {
  private static final Duration LEASE = Duration.ofMinutes(1);

  private final Folder folder;
  private final FolderLock lock;
  private final List<Path> created = new ArrayList<>();

  private OutputFolder(Location location, Progress progress) throws IOException {
    folder = new Folder(location);
    FileSystem files = location.fileSystem();
    Path nearest = location.path();
    for (; !nearest.isRoot() && !files.exists(nearest); nearest = nearest.getParent()) {
      created.add(nearest);
    }
    if (!files.getFileStatus(nearest).isDirectory()) {
      throw new BadInputException(location.name(), nearest.getName() + " is a file, not a folder");
    }
    lock = FolderLock.acquire(location, LEASE, progress::say);
  }

  /** Locks the folder, and recovers any interrupted commit. */
  public static OutputFolder acquire(SparkSession spark, Location location, Progress progress)
      throws IOException {
    OutputFolder out = new OutputFolder(location, progress);
    boolean recovered = false;
    try {
      for (StagedCommit commit : StagedCommit.pending(spark, out.folder)) {
        if (commit.hasStarted()) {
          progress.say("An earlier run stopped while publishing. Recovering the folder ...");
        }
        commit.close();
        commit
            .unread()
            .forEach(
                (name, file) ->
                    progress.warn(
                        "%s may have been edited since that run stopped, so it is kept as %s"
                            .formatted(file, location.resolve(name).name())));
      }
      recovered = true;
      return out;
    } finally {
      if (!recovered) {
        out.close();
      }
    }
  }

  public Location location() {
    return folder.location();
  }

  public Folder folder() {
    return folder;
  }

  /** Fails if another run has taken the folder meanwhile. */
  public void confirm() throws IOException {
    lock.confirm();
  }

  /** A run that published nothing leaves no folder behind. */
  @Override
  public void close() throws IOException {
    lock.close();
    FileSystem files = location().fileSystem();
    for (Path path : created) {
      if (files.exists(path) && files.listStatus(path).length == 0) {
        files.delete(path, false);
      }
    }
  }
}
