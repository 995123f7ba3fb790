package dev.crosslist.cli;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.settings.Configuration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code run}. */
@Command(
    name = "run",
    sortOptions = false,
    description = "Read the lists, match them and publish the tables.")
final class RunCommand extends SparkCommand {
  @Mixin ListFlags lists = new ListFlags();

  @Option(names = "--fetch", description = "Download today's lists, except those given as flags.")
  boolean fetch;

  @Option(
      names = "--sources",
      paramLabel = "CODES|all",
      split = ",",
      description =
          "The lists that --fetch downloads (default: US,UK), of US, UK, NONSDN, UN, EU, AU, CA and CSL.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--reuse-on-failure",
      description =
          "If a download fails or is unusable, use that list's last archived file, marked as stale.")
  boolean reuseOnFailure;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder to publish in.")
  @Nullable String out;

  @Option(
      names = "--format",
      paramLabel = "parquet|delta",
      description = "How to store the tables (default: parquet).")
  @Nullable String format;

  @Option(
      names = "--report-watchlists",
      description = "Show the entries of your own watchlists in the report (default: left out).")
  boolean reportWatchlists;

  @Mixin LinkFlags linking = new LinkFlags();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings, as in conf/crosslist.conf.")
  @Nullable Path config;

  @Option(names = "--force", description = "Publish even if a guard fails, or nothing has changed.")
  boolean force;

  @Override
  public Integer call() throws IOException {
    Map<String, @Nullable Object> flags = new HashMap<>();
    Map<Source, String> given = lists.paths();
    given.forEach((source, path) -> flags.put(RunSettings.pathKey(source), path));
    flags.put("out", out);
    flags.put("format", format);
    flags.put("report.watchlists", reportWatchlists ? true : null);
    flags.put("fetch.reuse-on-failure", reuseOnFailure ? true : null);
    linking.addTo(flags);
    RunSettings settings =
        RunSettings.from(
            Configuration.load(config, flags), given, toDownload(given.keySet()), force);

    return inSession(
        () ->
            settings.hasOwnLists()
                ? Session.openForOwnLists(settings.format())
                : Session.open(settings.format()),
        (spark, progress) ->
            Summary.of(new RunJob(spark, settings, progress).run(), settings.out()));
  }

  /** Flags override the configuration file, so --fetch overrides its paths too. */
  private List<Source> toDownload(Set<Source> given) {
    if (!fetch) {
      if (!sources.isEmpty()) {
        throw new BadInputException("--sources needs --fetch. Give files as --list CODE=PATH");
      }
      if (reuseOnFailure) {
        throw new BadInputException("--reuse-on-failure needs --fetch");
      }
      return List.of();
    }
    List<Source> wanted =
        sources.isEmpty()
            ? List.of(Source.US, Source.UK)
            : sources.stream().anyMatch("all"::equalsIgnoreCase)
                ? Source.PUBLISHED
                : sources.stream()
                    .map(code -> Source.withCode(code, "--sources"))
                    .distinct()
                    .toList();
    List<Source> missing = wanted.stream().filter(source -> !given.contains(source)).toList();
    for (Source source : missing) {
      if (!source.isPublished()) {
        throw new BadInputException(
            "--sources",
            "no list to download has the code \"%s\". Known are %s"
                .formatted(source.code(), Text.listed(Source.codes())));
      }
    }
    if (missing.isEmpty()) {
      throw new BadInputException(
          "--fetch has nothing to download, as each list is given as a file");
    }
    return missing;
  }
}
