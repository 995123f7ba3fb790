package dev.crosslist.web;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.files.WordTable;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.QueryParameters;
import dev.crosslist.screen.Scope;
import dev.crosslist.snapshot.Edition;
import io.javalin.http.HttpStatus;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The dataset and query parameters of yente's {@code POST /match/{dataset}}.
 *
 * @param threshold the score from which a result is a match
 * @param cutoff the score from which a result is returned
 * @param warnings about parameters that are accepted and have no effect
 */
record MatchOptions(
    Scope scope,
    int limit,
    double threshold,
    double cutoff,
    List<String> topics,
    List<String> excludedSchemata,
    List<String> warnings) {
  private static final List<String> IGNORED =
      List.of("algorithm", "fuzzy", "changed_since", "partition");

  private static final Set<String> TOPICS = WordTable.words(MatchOptions.class, "topics.txt");

  static final List<String> PARAMETERS =
      Stream.concat(
              Stream.of(
                  "limit",
                  "threshold",
                  "cutoff",
                  "include_dataset",
                  "exclude_dataset",
                  "exclude_schema",
                  "exclude_entity_ids",
                  "topics"),
              IGNORED.stream())
          .toList();

  // These three are yente's.
  private static final int DEFAULT_LIMIT = 5;
  private static final int MAX_LIMIT = 500;
  private static final double DEFAULT_CUTOFF = 0.7;

  static MatchOptions of(String dataset, Parameters parameters, LoadedRun run) {
    Edition edition = run.edition();
    List<String> warnings = new ArrayList<>();
    IGNORED.stream()
        .filter(name -> !parameters.all(name).isEmpty())
        .forEach(name -> warnings.add(name + " has no effect"));

    Set<String> sources = new HashSet<>(lists(dataset, edition));
    List<String> included = parameters.all("include_dataset");
    if (!included.isEmpty()) {
      sources.retainAll(included.stream().flatMap(name -> lists(name, edition).stream()).toList());
    }
    for (String name : parameters.all("exclude_dataset")) {
      find(name, edition)
          .ifPresentOrElse(
              codes -> codes.forEach(sources::remove),
              () -> warnings.add("there is no dataset " + name + " to exclude"));
    }
    if (sources.isEmpty()) {
      throw new HttpError(
          HttpStatus.BAD_REQUEST, "no list is left to search, so all would be clear");
    }
    warnings.addAll(edition.only(sources::contains).ageWarnings(LocalDate.now(ZoneOffset.UTC)));

    // As in yente, any of an entity's referents excludes the whole entity.
    Set<String> excluded =
        parameters.all("exclude_entity_ids").stream()
            .flatMap(id -> run.screener().entries().identifiedBy(id).stream())
            .map(LinkedParty::entityId)
            .collect(Collectors.toSet());
    int limit = new QueryParameters(parameters::one).number("limit", DEFAULT_LIMIT);
    Query.requireWithin("limit", limit, 1, MAX_LIMIT);
    double threshold = score(parameters, "threshold", run.screener().alertThreshold());
    return new MatchOptions(
        new Scope(sources, excluded),
        limit,
        threshold,
        Math.min(threshold, score(parameters, "cutoff", DEFAULT_CUTOFF)),
        topics(parameters),
        parameters.all("exclude_schema"),
        warnings);
  }

  boolean admitsSchema(FtmEntity entity) {
    return !excludedSchemata.contains(entity.schema());
  }

  boolean admitsTopics(FtmEntity entity) {
    return topics.isEmpty() || !Collections.disjoint(topics, entity.values("topics"));
  }

  private static List<String> topics(Parameters parameters) {
    List<String> topics = parameters.all("topics");
    for (String topic : topics) {
      if (!TOPICS.contains(topic)) {
        throw new BadInputException(
            ("unknown topic \"%s\", for which all would be clear. Give one of FollowTheMoney's"
                    + " topics in each parameter, such as sanction, export.control or poi")
                .formatted(StringUtils.abbreviate(topic, 40)));
      }
    }
    return topics;
  }

  private static List<String> lists(String dataset, Edition edition) {
    return find(dataset, edition)
        .orElseThrow(
            () ->
                new HttpError(
                    HttpStatus.NOT_FOUND,
                    "no such dataset. There are default, sanctions, "
                        + Text.listed(edition.codes())));
  }

  private static Optional<List<String>> find(String dataset, Edition edition) {
    String code = dataset.toUpperCase(Locale.ROOT);
    return Optional.ofNullable(CatalogAnswer.collections(edition).get(dataset))
        .or(() -> Optional.of(List.of(code)).filter(edition.codes()::containsAll));
  }

  private static double score(Parameters parameters, String name, double otherwise) {
    String given = parameters.one(name);
    double score = given == null ? otherwise : NumberUtils.toDouble(given, Double.NaN);
    if (!(score >= 0 && score <= 1)) {
      throw new BadInputException(name + " must be a number from 0 to 1");
    }
    return score;
  }
}
