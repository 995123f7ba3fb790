package dev.crosslist.cli;

import dev.crosslist.engine.Progress;
import dev.crosslist.link.training.Evaluation;
import dev.crosslist.link.training.Labels;
import dev.crosslist.publish.Published;
import dev.crosslist.publish.RunRecord;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures a published run against labels. */
@Command(
    name = "evaluate",
    sortOptions = false,
    description = "Measure a run's matches against labelled links.")
final class EvaluateCommand extends SparkCommand {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "DIR",
      description = "The folder of a run.")
  String from = "";

  @Mixin LabelsFlag labels = new LabelsFlag();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the missed and false pairs (default: DIR/evaluation.csv).")
  @Nullable String out;

  @Override
  public Integer call() throws IOException {
    return inSession(Session::open, this::evaluate);
  }

  private List<String> evaluate(SparkSession spark, Progress progress) throws IOException {
    Labels known = labels.read(spark);
    Location folder = Location.of(spark, from);
    Published run = Published.open(spark, folder);
    Location errors = out == null ? folder.resolve("evaluation.csv") : Location.of(spark, out);
    labels.requireApartFrom(errors, spark);
    errors.requireApartFrom(folder.resolve(RunRecord.FILE));
    for (String file : run.record().files().keySet()) {
      errors.requireApartFrom(folder.resolve(file));
    }
    Evaluation evaluation =
        progress.stage("Evaluating", () -> Evaluation.ofRun(known, run.pairs(), run.parties()));
    EvaluationText.warnOfUnlisted(evaluation, progress);
    EvaluationText.writeErrors(evaluation, known, errors);
    List<String> summary = new ArrayList<>(EvaluationText.lines(evaluation));
    summary.add("Missed and false pairs: " + errors.name());
    return summary;
  }
}
