package dev.crosslist.bench;

import dev.crosslist.party.LinkedParty;
import dev.crosslist.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the parties of a published run from the local disk, without Spark. */
public final class PublishedParties {
  private PublishedParties() {}

  public static List<LinkedParty> in(Path run) throws IOException {
    Path file = run.resolve(Snapshot.FILE);
    try (Snapshot snapshot = Snapshot.open(file.toString(), Files.newInputStream(file))) {
      return snapshot.rest();
    }
  }
}
