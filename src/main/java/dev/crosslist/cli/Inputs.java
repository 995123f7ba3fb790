package dev.crosslist.cli;

import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.Progress;
import dev.crosslist.fetch.Archive;
import dev.crosslist.fetch.Fetcher;
import dev.crosslist.fetch.Proxies;
import dev.crosslist.fetch.Remote;
import dev.crosslist.lists.ListFile;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Formats;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.apache.spark.sql.SparkSession;

/** The two lists of a run: given as files, or downloaded into the archive. */
record Inputs(Source us, Source uk, Optional<Archive> archive) {
  /** A list's file, and the address that the output gives for it. */
  record Source(ListFile file, String address, String sha256) {
    static Source of(Location file, String source) throws IOException {
      return of(file, source, file.address());
    }

    static Source of(Location file, String source, String address) throws IOException {
      ListFile list = Formats.recognise(file, source);
      return new Source(list, address, list.sha256());
    }

    SanctionsList read(SparkSession spark, Progress progress) {
      String stage = "Reading the " + file.format().source() + " list";
      return progress.stage(stage, () -> file.read(spark, progress, address, sha256));
    }
  }

  static Inputs of(Location us, Location uk) throws IOException {
    return new Inputs(Source.of(us, Party.US), Source.of(uk, Party.UK), Optional.empty());
  }

  /** Files come first, so that a bad one is refused before the other list is downloaded. */
  static Inputs gather(SparkSession spark, RunSettings settings, Progress progress)
      throws IOException {
    List<IOSupplier<Source>> given = new ArrayList<>();
    settings
        .files()
        .forEach((source, path) -> given.add(() -> Source.of(Location.of(spark, path), source)));
    Map<String, Source> inputs = new HashMap<>();
    Jobs.results(given).forEach(list -> inputs.put(list.file.format().source(), list));
    FetchSettings fetch = settings.fetch();
    Archive archive =
        new Archive(new Folder(Location.of(spark, fetch.archive())), fetch.keepDays());
    Fetcher fetcher =
        new Fetcher(fetch.http(), new Proxies(System.getenv()), archive, progress::say);
    for (Remote remote : fetch.remotes()) {
      Location file =
          progress.stage(
              "Downloading the " + remote.source() + " list", () -> fetcher.fetch(remote));
      inputs.put(remote.source(), Source.of(file, remote.source(), remote.address()));
    }
    return new Inputs(
        Objects.requireNonNull(inputs.get(Party.US)),
        Objects.requireNonNull(inputs.get(Party.UK)),
        fetch.remotes().isEmpty() ? Optional.empty() : Optional.of(archive));
  }

  /** Side by side, as one task alone splits each file. Gives the US list, then the UK's. */
  List<SanctionsList> read(SparkSession spark, Progress progress) {
    return Jobs.results(List.of(() -> us.read(spark, progress), () -> uk.read(spark, progress)));
  }

  /** The output is published by now, so a failure here does not fail the run. */
  void pruneArchive(Progress progress) {
    try {
      if (archive.isPresent()) {
        archive.get().prune(LocalDate.now(ZoneOffset.UTC));
      }
    } catch (IOException e) {
      progress.warn("could not prune the archive: " + e.getMessage());
    }
  }
}
