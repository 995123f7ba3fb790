package dev.crosslist.cli;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.Progress;
import dev.crosslist.lists.ListFile;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.apache.spark.sql.SparkSession;

/**
 * One list of a run, whose format and checksum are known.
 *
 * @param address what the output gives as its origin
 * @param stale whether an archived file stands in for a failed download
 * @param alreadyRead present where the list had to be read to know that it is usable
 */
record InputList(
    ListFile file,
    String address,
    String sha256,
    boolean stale,
    Optional<SanctionsList> alreadyRead) {

  static InputList of(Location file, String code, String address) throws IOException {
    ListFile list = Source.recognise(file, code);
    return new InputList(list, address, list.sha256(), false, Optional.empty());
  }

  static List<InputList> of(SparkSession spark, Map<Source, String> paths) {
    List<IOSupplier<InputList>> given = new ArrayList<>();
    paths.forEach(
        (source, path) ->
            given.add(
                () -> {
                  Location file = Location.of(spark, path);
                  return of(file, source.code(), file.address());
                }));
    return Jobs.results(given);
  }

  /** Side by side, as one task alone splits each file. The cache releases the lists. */
  static List<SanctionsList> readAll(
      List<InputList> lists, SparkSession spark, Progress progress, Cache cache) {
    List<SanctionsList> read =
        Jobs.results(
            lists.stream()
                .<IOSupplier<SanctionsList>>map(list -> () -> list.read(spark, progress))
                .toList());
    read.forEach(list -> cache.adopt(list.parties()));
    return read;
  }

  String code() {
    return file.format().source();
  }

  /** All about this list that decides a run's output. */
  String fingerprint() {
    return code() + " " + sha256 + (stale ? " stale" : "");
  }

  InputList asStale() {
    return new InputList(file, address, sha256, true, alreadyRead);
  }

  InputList with(SanctionsList read) {
    return new InputList(file, address, sha256, stale, Optional.of(read));
  }

  SanctionsList read(SparkSession spark, Progress progress) {
    SanctionsList list =
        alreadyRead.orElseGet(
            () ->
                progress.stage(
                    "Reading the " + code() + " list",
                    () -> file.read(spark, progress, address, sha256)));
    return stale ? new SanctionsList(list.info().asStale(), list.parties(), list.rejected()) : list;
  }
}
