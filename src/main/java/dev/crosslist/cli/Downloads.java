package dev.crosslist.cli;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.fetch.Archive;
import dev.crosslist.fetch.DownloadException;
import dev.crosslist.fetch.Fetcher;
import dev.crosslist.fetch.Remote;
import dev.crosslist.files.BadInputException;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.publish.RunRecord;
import dev.crosslist.publish.guards.Guards;
import dev.crosslist.publish.guards.HeldBackException;
import dev.crosslist.publish.guards.ListProfile;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The lists that a run downloads, with the archive as a fallback where the settings allow it. */
final class Downloads {
  private final SparkSession spark;
  private final RunSettings.Fetch settings;
  private final Guards guards;
  private final Optional<RunRecord> previous;
  private final Progress progress;
  private final Archive archive;

  Downloads(SparkSession spark, RunSettings run, Optional<RunRecord> previous, Progress progress) {
    this.spark = spark;
    this.settings = run.fetch();
    this.guards = run.guards();
    this.previous = previous;
    this.progress = progress;
    this.archive =
        new Archive(new Folder(Location.of(spark, settings.archive())), settings.keepDays());
  }

  /** The cache releases the lists that had to be read. */
  List<InputList> fetch(Cache cache) throws IOException {
    List<InputList> lists = new ArrayList<>();
    for (Remote remote : settings.remotes()) {
      InputList list =
          settings.reuseOnFailure() ? downloadOrReuse(remote) : recognise(download(remote), remote);
      list.alreadyRead().ifPresent(read -> cache.adopt(read.parties()));
      lists.add(list);
    }
    return lists;
  }

  /** The output is published by now, so a failure here does not fail the run. */
  void pruneArchive(List<InputList> inUse) {
    try {
      if (!settings.remotes().isEmpty()) {
        archive.prune(today(), inUse.stream().map(InputList::sha256).collect(Collectors.toSet()));
      }
    } catch (IOException e) {
      progress.warn("could not prune the archive: " + e.getMessage());
    }
  }

  private Location download(Remote remote) throws IOException {
    Fetcher fetcher = new Fetcher(settings.http(), System.getenv(), archive, progress::say);
    try {
      return progress.stage(
          "Downloading the " + remote.source() + " list", () -> fetcher.fetch(remote));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A server may answer 200 with a refusal in place of the list. */
  private InputList recognise(Location downloaded, Remote remote) throws IOException {
    try {
      return InputList.of(downloaded, remote.source(), remote.address());
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + ". " + Fetcher.advice(settings.http(), remote));
    }
  }

  /** Throws the download's own failure if no archived file can stand in. */
  private InputList downloadOrReuse(Remote remote) throws IOException {
    Location downloaded = null;
    try {
      downloaded = download(remote);
      return checked(recognise(downloaded, remote));
    } catch (DownloadException | BadInputException | HeldBackException failure) {
      for (Archive.Stored stored : reusable(remote.source(), downloaded)) {
        Optional<InputList> list = ifUsable(stored, remote);
        if (list.isPresent()) {
          progress.warn(
              "The %s list is stale: the file archived on %s is reused. The download failed: %s"
                  .formatted(remote.source(), stored.day(), cause(failure)));
          return list.get().asStale();
        }
      }
      progress.say(
          "  The archive has no usable %s list of the last %d days (fetch.max-reuse-days)"
              .formatted(remote.source(), settings.maxReuseDays()));
      throw failure;
    }
  }

  /** Newest first and each content once. None is older than the list that is published. */
  private List<Archive.Stored> reusable(String code, @Nullable Location rejected)
      throws IOException {
    List<Archive.Stored> all = archive.entries(code);
    Set<String> seen = new HashSet<>();
    all.stream()
        .filter(stored -> rejected != null && stored.file().path().equals(rejected.path()))
        .forEach(stored -> seen.add(stored.sha256()));
    LocalDate publishedOn =
        previous
            .filter(run -> run.input(code).isPresent())
            .map(run -> LocalDate.ofInstant(run.startedAt(), ZoneOffset.UTC))
            .orElse(LocalDate.MIN);
    return all.stream()
        .filter(stored -> !stored.day().isBefore(today().minusDays(settings.maxReuseDays())))
        .filter(stored -> !stored.day().isBefore(publishedOn) || isPublished(code, stored.sha256()))
        .filter(stored -> seen.add(stored.sha256()))
        .toList();
  }

  private Optional<InputList> ifUsable(Archive.Stored stored, Remote remote) throws IOException {
    try {
      InputList list = InputList.of(stored.file(), remote.source(), remote.address());
      if (!list.sha256().equals(stored.sha256())) {
        throw new BadInputException(stored.file().name(), "its checksum has changed");
      }
      return Optional.of(checked(list));
    } catch (BadInputException | HeldBackException e) {
      progress.say("  Not reusing the file of " + stored.day() + ": " + cause(e));
      return Optional.empty();
    }
  }

  /** Reads the list and applies its guards, unless it is the one that is published. */
  private InputList checked(InputList list) {
    if (isPublished(list.code(), list.sha256())) {
      return list;
    }
    Progress tentative = new Progress(line -> {}); // A rejected file's warnings are not the run's.
    SanctionsList read =
        progress.stage("Reading the " + list.code() + " list", () -> list.read(spark, tentative));
    try {
      guards.requireAcceptable(read.info(), ListProfile.countFilled(read.parties()), previous);
    } catch (HeldBackException e) {
      read.close();
      throw e;
    }
    tentative.warnings().forEach(progress::warn);
    return list.with(read);
  }

  private boolean isPublished(String code, String sha256) {
    return previous
        .flatMap(run -> run.input(code))
        .filter(list -> list.sha256().equals(sha256))
        .isPresent();
  }

  private static String cause(Exception failure) {
    return failure instanceof HeldBackException held
        ? held.violations()
        : String.valueOf(failure.getMessage());
  }

  private static LocalDate today() {
    return LocalDate.now(ZoneOffset.UTC);
  }
}
