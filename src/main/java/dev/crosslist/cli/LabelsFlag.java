package dev.crosslist.cli;

import dev.crosslist.link.training.Labels;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Option;

/** The flag that {@code evaluate} and {@code train} share. */
final class LabelsFlag {
  @Option(
      names = "--labels",
      required = true,
      paramLabel = "FILE",
      description = "CSV with party_id, same_ids and optionally unsure_ids. May repeat.")
  List<String> files = new ArrayList<>();

  Labels read(SparkSession spark) throws IOException {
    List<Labels> read = new ArrayList<>();
    for (String file : files) {
      read.add(Labels.read(Location.of(spark, file).input()));
    }
    return read.stream().reduce(Labels::and).orElseThrow();
  }

  /** Refuses an output that would replace one of the files. */
  void requireApartFrom(Location output, SparkSession spark) throws IOException {
    for (String file : files) {
      output.requireApartFrom(Location.of(spark, file));
    }
  }
}
