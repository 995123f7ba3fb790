package dev.crosslist.cli;

import dev.crosslist.engine.Progress;
import dev.crosslist.files.BadInputException;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.storage.Location;
import dev.crosslist.train.CascadeQueries;
import dev.crosslist.train.CascadeTrainer;
import dev.crosslist.train.TrainingData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits the cascade to the shipped name model. */
@Command(
    name = "train-cascade",
    sortOptions = false,
    description = "Learn which names screening need not compare. See scripts/retrain.sh.")
final class TrainCascadeCommand extends SparkCommand {
  @Mixin ListFlags lists = new ListFlags();

  @Mixin TrainingFlags sources = new TrainingFlags();

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  String out = "";

  @Override
  public Integer call() throws IOException {
    if (lists.paths().isEmpty()) {
      throw new BadInputException("train-cascade needs a list. Pass --us and --uk, or --list");
    }
    return inSession(() -> Session.open(TableFormat.PARQUET), this::train);
  }

  private List<String> train(SparkSession spark, Progress progress) throws IOException {
    TrainingData data = sources.read(lists.paths(), spark, progress);
    CascadeTrainer.Result result =
        progress.stage(
            "Fitting the cascade",
            () -> CascadeTrainer.train(data, CascadeQueries.read(data, sources.labels(spark))));
    Location.of(spark, out).write(result.cascade().text());
    List<String> summary = new ArrayList<>(result.report());
    summary.add("Cascade: " + out);
    return summary;
  }
}
