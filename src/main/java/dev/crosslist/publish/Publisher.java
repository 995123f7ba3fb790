package dev.crosslist.publish;

import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.Location;
import dev.crosslist.engine.Progress;
import dev.crosslist.link.Links;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.publish.folder.DeltaTable;
import dev.crosslist.publish.report.Report;
import dev.crosslist.publish.report.ReportInput;
import dev.crosslist.snapshot.Edition;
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

  public RunRecord publish(Findings findings) throws IOException {
    Optional<RunRecord> previous = RunRecord.read(out.location());
    Handover handover = new Handover(spark, out, run, progress);
    return handover.carryOut(
        staging -> progress.stage("Writing the output", () -> stage(findings, previous, staging)),
        files -> {
          Map<String, Long> deltaVersions =
              run.format() == TableFormat.DELTA
                  ? progress.stage("Writing the Delta tables", () -> writeDelta(findings, handover))
                  : Map.of();
          return record(findings, previous, files, deltaVersions);
        });
  }

  private Location stage(Findings findings, Optional<RunRecord> previous, Location to) {
    Links links = findings.links();
    List<IORunnable> jobs = new ArrayList<>();
    jobs.add(() -> SnapshotFile.write(edition(findings), links.parties(), to));
    jobs.add(() -> MatchCsv.MATCHES.write(links.matches(), to));
    jobs.add(() -> MatchCsv.REVIEW.write(links.review(), to));
    jobs.add(() -> Report.write(report(findings, previous), to.resolve(Report.FILE)));
    if (run.format() == TableFormat.PARQUET) {
      for (TableName table : TableName.values()) {
        String address = to.resolve(table.label()).address();
        jobs.add(() -> findings.table(table, spark, run.startedAt()).write().parquet(address));
      }
    }
    Jobs.runAll(jobs);
    return to;
  }

  /** Delta keeps its own history, so its tables are written in place. Gives their versions. */
  private Map<String, Long> writeDelta(Findings findings, Handover handover) throws IOException {
    SparkSession session = DeltaTable.writing(spark);
    List<IORunnable> jobs = new ArrayList<>();
    for (TableName table : TableName.values()) {
      DeltaTable delta = handover.delta(table);
      jobs.add(() -> delta.overwrite(findings.table(table, session, run.startedAt()), run.id()));
    }
    Jobs.runAll(jobs);
    return handover.deltaVersions();
  }

  private Edition edition(Findings findings) {
    return new Edition(
        Edition.FORMAT_VERSION,
        run.startedAt(),
        out.location().resolve(TableName.PARTIES.label()).address(),
        findings.inputs().stream().map(ListInfo::edition).toList());
  }

  private ReportInput report(Findings findings, Optional<RunRecord> previous) {
    return new ReportInput(
        run.startedAt(),
        findings.inputs(),
        progress.warnings(),
        findings.links(),
        previous
            .filter(unused -> findings.changes().wereCompared())
            .map(RunRecord::startedAt)
            .orElse(null),
        findings.changes().rows().map(Change::line));
  }

  private RunRecord record(
      Findings findings,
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
        findings.inputs(),
        findings.counts(),
        progress.warnings(),
        progress.seconds(),
        files,
        deltaVersions);
  }
}
