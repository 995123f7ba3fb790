package dev.crosslist.cli;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Location;
import dev.crosslist.train.DataFolder;
import dev.crosslist.train.TrainingData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Option;

/** The flags that name the data which the name model and the cascade are learned from. */
final class TrainingFlags {
  /** Training screens names in the driver, as the server does, so it holds the lists there. */
  private static final int MAX_PARTIES = 100_000;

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

  TrainingData read(Map<Source, String> lists, SparkSession spark, Progress progress)
      throws IOException {
    List<Party> parties = new ArrayList<>();
    for (InputList input : InputList.of(spark, lists)) {
      try (SanctionsList list = input.read(spark, progress)) {
        Frames.collect(list.parties().limit(MAX_PARTIES + 1), PartyRecord.class)
            .forEach(row -> parties.add(row.party()));
      }
    }
    if (parties.size() > MAX_PARTIES) {
      throw new BadInputException(
          "the lists hold more than " + Text.count(MAX_PARTIES) + " parties");
    }
    return progress.stage(
        "Reading labels and names",
        () -> TrainingData.read(parties, labels(spark), folder(spark, names)));
  }

  DataFolder labels(SparkSession spark) {
    return folder(spark, labels);
  }

  private static DataFolder folder(SparkSession spark, String path) {
    return new DataFolder(file -> Location.of(spark, path).resolve(file).input());
  }
}
