package dev.crosslist.cli;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.Progress;
import dev.crosslist.fetch.Archive;
import dev.crosslist.fetch.Fetcher;
import dev.crosslist.fetch.Proxies;
import dev.crosslist.fetch.Remote;
import dev.crosslist.lists.ListFile;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.apache.spark.sql.SparkSession;

/** The lists of a run, in the registry's order: given as files, or downloaded into the archive. */
record Inputs(List<InputList> lists, Optional<Archive> archive) {
  /** A list's file, and the address that the output gives for it. */
  record InputList(ListFile file, String address, String sha256) {
    static InputList of(Location file, String code, String address) throws IOException {
      ListFile list = Source.recognise(file, code);
      return new InputList(list, address, list.sha256());
    }

    String code() {
      return file.format().source();
    }

    SanctionsList read(SparkSession spark, Progress progress) {
      return progress.stage(
          "Reading the " + code() + " list", () -> file.read(spark, progress, address, sha256));
    }
  }

  static Inputs of(SparkSession spark, Map<Source, String> paths) {
    List<IOSupplier<InputList>> given = new ArrayList<>();
    paths.forEach(
        (source, path) ->
            given.add(
                () -> {
                  Location file = Location.of(spark, path);
                  return InputList.of(file, source.code(), file.address());
                }));
    return new Inputs(Jobs.results(given), Optional.empty());
  }

  /** Files come first, so that a bad one is refused before another list is downloaded. */
  static Inputs gather(SparkSession spark, RunSettings settings, Progress progress)
      throws IOException {
    List<InputList> lists = new ArrayList<>(of(spark, settings.files()).lists);
    FetchSettings fetch = settings.fetch();
    Archive archive =
        new Archive(new Folder(Location.of(spark, fetch.archive())), fetch.keepDays());
    Fetcher fetcher =
        new Fetcher(fetch.http(), new Proxies(System.getenv()), archive, progress::say);
    for (Remote remote : fetch.remotes()) {
      Location file =
          progress.stage(
              "Downloading the " + remote.source() + " list", () -> fetcher.fetch(remote));
      lists.add(InputList.of(file, remote.source(), remote.address()));
    }
    lists.sort(Comparator.comparing(list -> Source.withCode(list.code(), "--list")));
    return new Inputs(lists, fetch.remotes().isEmpty() ? Optional.empty() : Optional.of(archive));
  }

  /** Side by side, as one task alone splits each file. The caller closes the lists. */
  List<SanctionsList> read(SparkSession spark, Progress progress) {
    return Jobs.results(
        lists.stream()
            .<IOSupplier<SanctionsList>>map(list -> () -> list.read(spark, progress))
            .toList());
  }

  /** The same, but the cache releases the lists. */
  List<SanctionsList> read(SparkSession spark, Progress progress, Cache cache) {
    List<SanctionsList> read = read(spark, progress);
    read.forEach(list -> cache.adopt(list.parties()));
    return read;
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
