package dev.crosslist.bulk;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.index.IndexFile;
import dev.crosslist.screen.Screener;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A run's lists, to broadcast: the files travel, and each executor loads one index. */
@DefaultSerializer(JavaSerializer.class) // A session's Kryo cannot serialise records.
public final class SharedScreener implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final byte[] snapshot;

  /** Null where the run has none, and each executor builds it. */
  private final byte @Nullable [] index;

  private final Edition edition;
  private final double alertThreshold;
  private transient @Nullable Screener screener;

  /**
   * Refuses a folder without a finished run, and a source that the run lacks.
   *
   * @param sources the codes of the lists to screen against, or none for all
   */
  public SharedScreener(Location run, List<String> sources, double alertThreshold)
      throws IOException {
    Location stored = run.resolve(Snapshot.FILE);
    if (!stored.exists()) {
      throw new BadInputException(
          run.name(), "no finished run here. Give the --out folder of a run");
    }
    Location indexFile = run.resolve(IndexFile.FILE);
    this.file = stored.name();
    this.snapshot = bytesOf(stored);
    this.index = indexFile.exists() ? bytesOf(indexFile) : null;
    this.alertThreshold = alertThreshold;
    this.edition = restricted(Snapshot.edition(file, snapshot), sources, run);
  }

  /** With only the lists that are screened against. */
  public Edition edition() {
    return edition;
  }

  public List<String> sources() {
    return codes(edition);
  }

  public synchronized Screener get() throws IOException {
    if (screener == null) {
      screener =
          new Screener(
              IndexFile.load(file, snapshot, index), alertThreshold, Set.copyOf(sources()));
    }
    return screener;
  }

  private static byte[] bytesOf(Location file) throws IOException {
    try (InputStream in = file.open()) {
      return in.readAllBytes();
    }
  }

  private static Edition restricted(Edition all, List<String> sources, Location run) {
    List<String> wanted =
        sources.stream().map(code -> code.strip().toUpperCase(Locale.ROOT)).toList();
    for (String code : wanted) {
      if (!codes(all).contains(code)) {
        throw new BadInputException(
            run.name(),
            "this run has no list \"%s\", only %s".formatted(code, Text.listed(codes(all))));
      }
    }
    return new Edition(
        all.formatVersion(),
        all.startedAt(),
        all.table(),
        all.lists().stream()
            .filter(list -> wanted.isEmpty() || wanted.contains(list.source()))
            .toList());
  }

  private static List<String> codes(Edition edition) {
    return edition.lists().stream().map(Edition.Source::source).toList();
  }
}
