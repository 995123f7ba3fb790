package dev.crosslist.web;

import dev.crosslist.files.BadInputException;
import dev.crosslist.index.IndexFile;
import dev.crosslist.index.ScreeningIndex;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.Screener;
import dev.crosslist.screen.document.DocumentQuery;
import dev.crosslist.screen.document.DocumentScreener;
import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.concurrent.ConcurrentInitializer;
import org.apache.commons.lang3.concurrent.ConcurrentUtils;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.jspecify.annotations.Nullable;

/** One published run, in memory and indexed. */
public final class LoadedRun {

  private static final int WARM_UP_NAMES = 300;

  private final Edition edition;
  private final Screener screener;
  private final ConcurrentInitializer<DocumentScreener> documents;

  private LoadedRun(Edition edition, ScreeningIndex index, double alertThreshold) {
    Screener names = new Screener(index, alertThreshold, Set.of());
    List<LinkedParty> parties = index.parties();
    this.edition = edition;
    this.screener = names;
    this.documents =
        LazyInitializer.<DocumentScreener>builder()
            .setInitializer(() -> warmedUp(new DocumentScreener(names, parties), parties))
            .get();
  }

  /** Reads the snapshot, and its index if there is one, in the folder of a run. */
  public static LoadedRun from(Path folder, double alertThreshold) throws IOException {
    Path file = folder.resolve(Snapshot.FILE);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          folder.toString(),
          Files.isDirectory(folder)
              ? "no " + Snapshot.FILE + " here. Name the folder that run --out published in"
              : "no such folder");
    }
    // Decompression takes one core, so another meanwhile loads the name model.
    NameCleaner.warmUp();
    byte[] snapshot = Files.readAllBytes(file);
    ScreeningIndex index = IndexFile.load(file.toString(), snapshot, storedIndex(folder));
    if (index.parties().isEmpty()) {
      throw new BadInputException(file.toString(), "the run has no parties, so all would be clear");
    }
    return new LoadedRun(Snapshot.edition(file.toString(), snapshot), index, alertThreshold);
  }

  /** Null for a run of an earlier release, or while a new run is moved in. */
  private static byte @Nullable [] storedIndex(Path folder) throws IOException {
    try {
      return Files.readAllBytes(folder.resolve(IndexFile.FILE));
    } catch (NoSuchFileException absent) {
      return null;
    }
  }

  public Edition edition() {
    return edition;
  }

  public Screener screener() {
    return screener;
  }

  /** Built at the first call, so that names can be screened sooner. */
  public DocumentScreener documents() {
    return ConcurrentUtils.initializeUnchecked(documents);
  }

  /** Runs the code once, so that no client waits while it is loaded and compiled. */
  private static DocumentScreener warmedUp(DocumentScreener documents, List<LinkedParty> parties) {
    String text =
        parties.stream()
            .limit(WARM_UP_NAMES)
            .map(entry -> "We wrote to " + entry.party().primaryName().fullName() + ".")
            .collect(Collectors.joining(" "));
    documents.screen(DocumentQuery.of(text), EntityExtractor.NONE);
    return documents;
  }
}
