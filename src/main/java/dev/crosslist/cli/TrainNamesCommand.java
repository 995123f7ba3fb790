package dev.crosslist.cli;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Party;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.storage.Location;
import dev.crosslist.train.DataFolder;
import dev.crosslist.train.NameTrainer;
import dev.crosslist.train.TrainingData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Learns the name model. */
@Command(
    name = "train-names",
    sortOptions = false,
    description = "Learn the name model that a build packs into its jars. See scripts/retrain.sh.")
final class TrainNamesCommand extends SparkCommand {
  /** Training screens names in the driver, as the server does, so it holds the lists there. */
  private static final int MAX_PARTIES = 100_000;

  @Option(names = "--us", required = true, paramLabel = "PATH", description = "OFAC's list.")
  String us = "";

  @Option(names = "--uk", required = true, paramLabel = "PATH", description = "The UK's list.")
  String uk = "";

  @Option(
      names = "--labels",
      required = true,
      paramLabel = "DIR",
      description = "The labelled files that docs/names.md names.")
  String labels = "";

  @Option(
      names = "--names",
      required = true,
      paramLabel = "DIR",
      description = "The public name data that docs/names.md names.")
  String names = "";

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
    List<Party> parties = new ArrayList<>();
    for (InputList input :
        InputList.of(spark, new TreeMap<>(Map.of(Source.US, us, Source.UK, uk)))) {
      try (SanctionsList list = input.read(spark, progress)) {
        Frames.collect(list.parties().limit(MAX_PARTIES + 1), PartyRecord.class)
            .forEach(row -> parties.add(row.party()));
      }
    }
    if (parties.size() > MAX_PARTIES) {
      throw new BadInputException(
          "the lists hold more than " + Text.count(MAX_PARTIES) + " parties");
    }
    TrainingData data =
        progress.stage(
            "Reading labels and names",
            () -> TrainingData.read(parties, folder(spark, labels), folder(spark, names)));
    NameTrainer.Result result = NameTrainer.train(spark, data, progress);
    for (Map.Entry<String, String> file : result.model().files().entrySet()) {
      Location.of(spark, out).resolve(file.getKey()).write(file.getValue());
    }
    List<String> summary = new ArrayList<>(result.report());
    summary.add("Name model: " + out);
    return summary;
  }

  private static DataFolder folder(SparkSession spark, String path) {
    return new DataFolder(file -> Location.of(spark, path).resolve(file).input());
  }
}
