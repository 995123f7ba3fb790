package dev.crosslist.bulk;

import dev.crosslist.files.BadInputException;
import dev.crosslist.screen.Screener;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The lists as a broadcast: a few megabytes travel, and each executor builds one index. */
final class SharedScreener implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final byte[] snapshot;
  private final double alertThreshold;
  private transient @Nullable Screener screener;

  SharedScreener(Location run, double alertThreshold) throws IOException {
    Location stored = run.resolve(Snapshot.FILE);
    if (!stored.exists()) {
      throw new BadInputException(
          run.name(), "no finished run here. Give the --out folder of a run");
    }
    try (InputStream in = stored.open()) {
      this.snapshot = in.readAllBytes();
    }
    this.file = stored.name();
    this.alertThreshold = alertThreshold;
  }

  Edition edition() throws IOException {
    try (Snapshot parties = open()) {
      return parties.edition();
    }
  }

  synchronized Screener get() throws IOException {
    if (screener == null) {
      try (Snapshot parties = open()) {
        screener = new Screener(parties.take(Integer.MAX_VALUE), alertThreshold);
      }
    }
    return screener;
  }

  private Snapshot open() throws IOException {
    return Snapshot.open(file, new ByteArrayInputStream(snapshot));
  }
}
