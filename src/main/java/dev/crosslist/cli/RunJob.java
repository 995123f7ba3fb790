package dev.crosslist.cli;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.link.LinkSettings;
import dev.crosslist.link.Linker;
import dev.crosslist.link.Links;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.publish.CarryOver;
import dev.crosslist.publish.FolderContents;
import dev.crosslist.publish.Publisher;
import dev.crosslist.publish.Run;
import dev.crosslist.publish.RunOutput;
import dev.crosslist.publish.RunRecord;
import dev.crosslist.publish.SnapshotFile;
import dev.crosslist.publish.changes.Changes;
import dev.crosslist.publish.folder.OutputFolder;
import dev.crosslist.publish.guards.ListProfile;
import dev.crosslist.settings.LinkConfig;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The main job: read the lists, check them, link them, and publish. */
record RunJob(SparkSession spark, RunSettings settings, Progress progress) {
  /** The run that the folder now holds: this one, or an earlier one with the same rows. */
  record Outcome(RunRecord record, boolean unchanged) {}

  Outcome run() throws IOException {
    Instant startedAt = Instant.now();
    try (OutputFolder out = OutputFolder.acquire(spark, locate(settings.out()), progress);
        Cache cache = new Cache()) {
      FolderContents before = FolderContents.of(out.folder(), settings.format());
      LinkSettings linking = LinkConfig.settings(settings.config(), this::locate);
      // Files come first, so that a bad one is refused before another list is downloaded.
      List<InputList> inputs = new ArrayList<>(InputList.of(spark, settings.files()));
      Downloads downloads = new Downloads(spark, settings, before.previous(), progress);
      inputs.addAll(downloads.fetch(cache));
      inputs.sort(Comparator.comparing(list -> Source.withCode(list.code(), "--list")));
      List<String> digests =
          Stream.concat(
                  inputs.stream().map(InputList::fingerprint), Stream.of(linking.fingerprint()))
              .toList();
      Run run =
          Run.of(
              startedAt,
              digests,
              settings.format(),
              settings.reportWatchlists(),
              settings.config().values());

      Optional<RunRecord> same =
          before
              .previous()
              .filter(run::repeats)
              .filter(unused -> before.isComplete() && !settings.guards().force());
      same.ifPresent(record -> settings.guards().warnIfOld(record.inputs(), progress));
      RunRecord record =
          same.isPresent()
              ? same.get()
              : publish(run, inputs, new Linker(linking, progress), out, before, cache);
      downloads.pruneArchive(inputs);
      return new Outcome(record, same.isPresent());
    }
  }

  private RunRecord publish(
      Run run,
      List<InputList> inputs,
      Linker linker,
      OutputFolder out,
      FolderContents before,
      Cache cache)
      throws IOException {
    before.previous().ifPresent(this::warnIfDecisionsAreLeftOut);
    List<SanctionsList> read = InputList.readAll(inputs, spark, progress, cache);
    Optional<Dataset<Row>> previous =
        SnapshotFile.readPrevious(spark, out.location(), before, progress).map(cache::persist);
    List<SanctionsList> lists =
        previous.isEmpty()
            ? read
            : new CarryOver(out.location(), before, previous.get(), cache, progress).applyTo(read);

    Dataset<Row> parties = SanctionsList.union(lists);
    var filled = progress.stage("Checking the lists", () -> ListProfile.countFilled(parties));
    settings
        .guards()
        .apply(
            lists.stream().map(SanctionsList::info).toList(), filled, before.previous(), progress);

    try (Links links =
            progress.stage(
                "Matching",
                () ->
                    linker.link(
                        parties, SanctionsList.watchlists(lists), previous, run.startedAt()));
        Changes changes =
            progress.stage(
                "Finding what changed", () -> Changes.between(previous, links.parties()))) {
      return new Publisher(spark, out, run, progress)
          .publish(new RunOutput(lists, filled, links, changes));
    }
  }

  /** A folder does not store decisions, so a run without the file undoes them. */
  private void warnIfDecisionsAreLeftOut(RunRecord previous) {
    Object file = previous.settings().get("decisions");
    if (file != null && !settings.config().has("decisions")) {
      progress.warn(
          "the previous run applied the decisions in %s, and this one has none. To keep them, run again with --decisions"
              .formatted(file));
    }
  }

  private Location locate(String path) {
    return Location.of(spark, path);
  }
}
