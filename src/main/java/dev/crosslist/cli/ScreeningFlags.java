package dev.crosslist.cli;

import dev.crosslist.files.BadInputException;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.settings.Configuration;
import dev.crosslist.snapshot.Snapshot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that the screening commands share, and the settings that follow. */
final class ScreeningFlags {
  @Option(names = "--from", paramLabel = "DIR", description = "The folder that a run published in.")
  @Nullable String from;

  @Option(
      names = "--alert-threshold",
      paramLabel = "X",
      description = "The least score of an alert, above 0 and at most 1.")
  @Nullable Double alertThreshold;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings, as in conf/screen.conf.")
  @Nullable Path config;

  /** Takes a command's own flags by their keys. */
  Configuration configuration(Map<String, @Nullable Object> own) {
    Map<String, @Nullable Object> flags = new HashMap<>(own);
    flags.put("from", from);
    flags.put("alert-threshold", alertThreshold);
    return Configuration.load(config, flags);
  }

  static Path folder(Configuration config) {
    String from = config.text("from");
    if (from.startsWith("file:")) {
      return Path.of(from.replaceFirst("^file:(//)?", ""));
    }
    if (from.contains("://")) {
      throw new BadInputException(
          from, "this command reads only local folders. Mount it, or copy its " + Snapshot.FILE);
    }
    return Path.of(from);
  }

  static double alertThreshold(Configuration config) {
    return config.has("alert-threshold")
        ? config.fraction("alert-threshold")
        : NameMatcher.ALERT_THRESHOLD;
  }
}
