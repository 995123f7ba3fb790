package dev.crosslist.cli;

import static java.util.Objects.requireNonNull;

import dev.crosslist.screen.Query;
import dev.crosslist.settings.Configuration;
import dev.crosslist.snapshot.Json;
import dev.crosslist.web.LoadedRun;
import dev.crosslist.web.ScreenAnswer;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The flags of {@code screen}, which are the parameters of {@code GET /screen}. */
@Command(name = "screen", sortOptions = false, description = "Screen one name or number.")
final class ScreenCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(paramLabel = "NAME", description = "The name, in any word order or script.")
  List<String> words = new ArrayList<>();

  @Mixin ScreeningFlags run = new ScreeningFlags();

  @Option(names = "--id", paramLabel = "NUMBER", description = "A passport, IMO or other number.")
  @Nullable String id;

  @Option(
      names = "--id-type",
      paramLabel = "KIND",
      description = "The number's kind, such as Passport, \"Tax ID\" or IMO.")
  @Nullable String idType;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "Individual, Entity, Vessel or Aircraft.")
  @Nullable String type;

  @Option(
      names = "--source",
      paramLabel = "CODES",
      description = "Search only these lists, as in UN,EU.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "IDS",
      description = "Party or entity ids to leave out, with commas.")
  List<String> excluded = new ArrayList<>();

  @Option(names = "--birth-date", paramLabel = "DATE", description = "As in 1962-11-23 or 1962.")
  @Nullable String birthDate;

  @Option(names = "--country", paramLabel = "COUNTRY", description = "A name or an ISO code.")
  @Nullable String country;

  @Option(
      names = "--threshold",
      paramLabel = "N",
      description = "The edit distance that finds hits (default: 4).")
  @Nullable String threshold;

  @Option(names = "--limit", paramLabel = "N", description = "The most hits to show (default: 20).")
  @Nullable String limit;

  @Option(names = "--all", description = "Also show the hits that are far from an alert.")
  boolean all;

  @Option(names = "--json", description = "Print the answer of GET /screen.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    Query query = Query.parse(parameters()::get);
    Configuration config = run.configuration(Map.of());
    LoadedRun loaded =
        LoadedRun.from(ScreeningFlags.folder(config), ScreeningFlags.alertThreshold(config));
    ScreenAnswer answer = ScreenAnswer.of(query, loaded);

    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    if (json) {
      out.print(Json.pretty(answer));
      out.flush();
    } else {
      HitLines.of(answer, all).forEach(out::println);
    }
    return 0;
  }

  private Map<String, @Nullable String> parameters() {
    Map<String, @Nullable String> parameters = new HashMap<>();
    parameters.put("name", String.join(" ", words));
    parameters.put("id", id);
    parameters.put("id_type", idType);
    parameters.put("type", type);
    parameters.put("source", String.join(",", sources));
    parameters.put("exclude", String.join(",", excluded));
    parameters.put("birth_date", birthDate);
    parameters.put("country", country);
    parameters.put("threshold", threshold);
    parameters.put("limit", limit);
    return parameters;
  }
}
