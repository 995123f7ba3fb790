package dev.crosslist.cli;

import dev.crosslist.link.training.Labels;
import dev.crosslist.storage.Location;
import java.io.IOException;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Option;

/** The flag that {@code evaluate} and {@code train} share. */
final class LabelsFlag {
  @Option(
      names = "--labels",
      required = true,
      paramLabel = "FILE",
      description = "CSV with party_id, same_ids and optionally unsure_ids.")
  String file = "";

  Labels read(SparkSession spark) throws IOException {
    return Labels.read(location(spark).input());
  }

  Location location(SparkSession spark) {
    return Location.of(spark, file);
  }
}
