package dev.crosslist.cli;

import dev.crosslist.engine.Progress;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.storage.Location;
import dev.crosslist.train.NameTrainer;
import dev.crosslist.train.TrainingData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Learns the name model. */
@Command(
    name = "train-names",
    sortOptions = false,
    description = "Learn the name model that a build packs into its jars. See scripts/retrain.sh.")
final class TrainNamesCommand extends SparkCommand {
  @Option(names = "--us", required = true, paramLabel = "PATH", description = "OFAC's list.")
  String us = "";

  @Option(names = "--uk", required = true, paramLabel = "PATH", description = "The UK's list.")
  String uk = "";

  @Mixin TrainingFlags sources = new TrainingFlags();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write the model's files to.")
  String out = "";

  @Override
  public Integer call() throws IOException {
    return inSession(() -> Session.open(TableFormat.PARQUET), this::train);
  }

  /** The shipped model is not loaded, as it may be for other features. */
  @Override
  void warmUp() {}

  private List<String> train(SparkSession spark, Progress progress) throws IOException {
    TrainingData data =
        sources.read(new TreeMap<>(Map.of(Source.US, us, Source.UK, uk)), spark, progress);
    NameTrainer.Result result = NameTrainer.train(spark, data, progress);
    for (Map.Entry<String, String> file : result.model().files().entrySet()) {
      Location.of(spark, out).resolve(file.getKey()).write(file.getValue());
    }
    List<String> summary = new ArrayList<>(result.report());
    summary.add("Name model: " + out);
    return summary;
  }
}
