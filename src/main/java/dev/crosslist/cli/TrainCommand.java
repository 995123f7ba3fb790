package dev.crosslist.cli;

import dev.crosslist.compare.ModelFile;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.files.BadInputException;
import dev.crosslist.link.ModelScorer;
import dev.crosslist.link.training.Evaluation;
import dev.crosslist.link.training.Labels;
import dev.crosslist.link.training.Trainer;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.settings.Configuration;
import dev.crosslist.settings.LinkConfig;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Learns a model file from labels. */
@Command(
    name = "train",
    sortOptions = false,
    description = "Learn the model's weights from labelled links.")
final class TrainCommand extends SparkCommand {
  @Mixin ListFlags lists = new ListFlags();

  @Mixin LabelsFlag labels = new LabelsFlag();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL_FILE",
      description = "The file to write.")
  String out = "";

  @Option(
      names = "--folds",
      paramLabel = "N",
      description = "Also print figures cross-validated in N folds, from 2 to 20.")
  @Nullable Integer folds;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings, as in conf/crosslist.conf.")
  @Nullable Path config;

  @Override
  public Integer call() throws IOException {
    if (folds != null && (folds < 2 || folds > 20)) {
      throw new BadInputException("--folds must be from 2 to 20, not " + folds);
    }
    if (lists.paths().size() < 2) {
      throw new BadInputException("train needs two lists or more. Pass --us and --uk, or --list");
    }
    ModelScorer scorer =
        LinkConfig.modelScorer(Configuration.load(config, Map.of()), ModelFile.shipped());
    return inSession(
        () -> Session.open(TableFormat.PARQUET),
        (spark, progress) -> train(spark, scorer, progress));
  }

  private List<String> train(SparkSession spark, ModelScorer scorer, Progress progress)
      throws IOException {
    Labels known = labels.read(spark);
    Location model = Location.of(spark, out);
    labels.requireApartFrom(model, spark);
    for (String input : lists.paths().values()) {
      model.requireApartFrom(Location.of(spark, input));
    }
    List<String> summary = new ArrayList<>();
    try (Cache cache = new Cache();
        Trainer trainer =
            trainer(
                SanctionsList.union(
                    InputList.readAll(InputList.of(spark, lists.paths()), spark, progress, cache)),
                known,
                scorer,
                progress)) {
      model.write(ModelFile.text(progress.stage("Learning", trainer::train)));
      if (folds != null) {
        int parts = folds;
        Evaluation evaluation =
            progress.stage("Cross-validating", () -> trainer.crossValidate(parts));
        EvaluationText.warnOfUnlisted(evaluation, progress);
        summary.addAll(EvaluationText.lines(evaluation));
        summary.add(
            "True links among the candidates: "
                + EvaluationText.share(evaluation.shareOfLinks(link -> link.pair() != null)));
      }
    }
    summary.add("Model: " + out);
    return summary;
  }

  private static Trainer trainer(
      Dataset<Row> parties, Labels labels, ModelScorer scorer, Progress progress) {
    return progress.stage("Preparing the names", () -> new Trainer(parties, labels, scorer));
  }
}
