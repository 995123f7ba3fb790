package dev.crosslist.publish;

import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.Links;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.publish.folder.DeltaTable;
import dev.crosslist.publish.folder.OutputFolder;
import dev.crosslist.publish.report.Report;
import dev.crosslist.publish.report.ReportInput;
import dev.crosslist.publish.tables.PairCsv;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.io.function.IORunnable;
import org.apache.spark.sql.SparkSession;

/** Writes a run into its folder, whole or not at all. */
public record Publisher(SparkSession spark, OutputFolder out, Run run, Progress progress) {

  public RunRecord publish(RunOutput output) throws IOException {
    Optional<RunRecord> previous = RunRecord.read(out.location());
    CommitProtocol protocol = new CommitProtocol(spark, out, run, progress);
    return protocol.execute(
        staging -> progress.stage("Writing the output", () -> stage(output, previous, staging)),
        files -> {
          Map<String, Long> deltaVersions =
              run.format() == TableFormat.DELTA
                  ? progress.stage("Writing the Delta tables", () -> writeDelta(output, protocol))
                  : Map.of();
          return record(output, previous, files, deltaVersions);
        });
  }

  private Location stage(RunOutput output, Optional<RunRecord> previous, Location to) {
    Links links = output.links();
    List<IORunnable> jobs = new ArrayList<>();
    jobs.add(() -> SnapshotFile.write(edition(output), links.parties(), to));
    jobs.add(() -> FtmFile.write(edition(output), links.parties(), to));
    jobs.add(() -> PairCsv.writeAll(links.pairs(), to));
    jobs.add(() -> Report.write(report(output, previous), to.resolve(Report.FILE)));
    if (run.format() == TableFormat.PARQUET) {
      for (TableName table : TableName.values()) {
        String address = to.resolve(table.label()).address();
        jobs.add(() -> output.table(table, run.startedAt()).write().parquet(address));
      }
    }
    Jobs.runAll(jobs);
    return to;
  }

  /** Delta keeps its own history, so its tables are written in place. Gives their versions. */
  private Map<String, Long> writeDelta(RunOutput output, CommitProtocol protocol)
      throws IOException {
    SparkSession session = DeltaTable.writing(spark);
    List<IORunnable> jobs = new ArrayList<>();
    for (TableName table : TableName.values()) {
      DeltaTable delta = protocol.delta(table);
      jobs.add(
          () ->
              delta.overwrite(
                  Frames.inSession(session, output.table(table, run.startedAt())), run.id()));
    }
    Jobs.runAll(jobs);
    return protocol.deltaVersions();
  }

  private Edition edition(RunOutput output) {
    return new Edition(
        Edition.FORMAT_VERSION,
        run.startedAt(),
        out.location().resolve(TableName.PARTIES.label()).address(),
        output.inputs().stream().map(ListInfo::edition).toList());
  }

  private ReportInput report(RunOutput output, Optional<RunRecord> previous) {
    return new ReportInput(
        run.startedAt(),
        output.inputs(),
        run.reportWatchlists(),
        progress.warnings(),
        output.links(),
        previous
            .filter(unused -> output.changes().wereCompared())
            .map(RunRecord::startedAt)
            .orElse(null),
        previous.map(RunRecord::inputs).orElse(List.of()),
        output.changes().rows());
  }

  private RunRecord record(
      RunOutput output,
      Optional<RunRecord> previous,
      Map<String, Long> files,
      Map<String, Long> deltaVersions) {
    return new RunRecord(
        RunRecord.FORMAT_VERSION,
        run.id(),
        run.startedAt(),
        previous.map(RunRecord::runId).orElse(null),
        run.fingerprint(),
        new TreeMap<>(
            Map.of(
                "crosslist",
                Build.VERSION,
                "spark",
                spark.version(),
                "java",
                System.getProperty("java.version"))),
        run.settings(),
        output.inputs(),
        output.counts(),
        progress.warnings(),
        progress.seconds(),
        files,
        deltaVersions);
  }
}
