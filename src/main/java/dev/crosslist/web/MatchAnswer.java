package dev.crosslist.web;

import static dev.crosslist.web.AlgorithmsAnswer.FEATURE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.ftm.EntityWriter;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Scope;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The answer of yente's {@code POST /match/{dataset}}, with {@code warnings} added. */
record MatchAnswer(Map<String, Matches> responses, int limit, List<String> warnings) {
  private static final List<String> IGNORED = List.of("weights", "config");
  static final List<String> FIELDS = List.of("queries", "weights", "config");

  /** As in yente. */
  private static final int MAX_BATCH = 100;

  /** Bounds the memory of an answer, as each result is a whole entity. */
  private static final int MAX_RESULTS = 5000;

  private static final Comparator<Hit> BEST_FIRST =
      Comparator.comparingDouble(Hit::score).reversed().thenComparing(Hit::partyId);

  /**
   * The answer to one query.
   *
   * @param total how many entities are matches, before the limit
   */
  record Matches(
      int status, List<ObjectNode> results, Total total, JsonNode query, List<String> warnings) {}

  record Total(int value, String relation) {}

  private record Explanation(double score, String detail, @Nullable String candidate) {}

  static MatchAnswer of(
      JsonNode body,
      Map<String, MatchExample> examples,
      MatchOptions options,
      LoadedRun run,
      Deadline deadline) {
    Map<String, Matches> responses = new LinkedHashMap<>();
    int results = 0;
    for (Map.Entry<String, MatchExample> example : examples.entrySet()) {
      Matches matches = matches(example.getValue(), options, run, deadline);
      responses.put(example.getKey(), matches);
      results += matches.results.size();
      if (results > MAX_RESULTS) {
        throw new HttpError(
            HttpStatus.BAD_REQUEST,
            "the answer would hold over "
                + MAX_RESULTS
                + " results. Split the batch, or lower limit");
      }
    }
    List<String> warnings = new ArrayList<>(options.warnings());
    IGNORED.stream()
        .filter(field -> !body.path(field).isEmpty())
        .forEach(field -> warnings.add(field + " has no effect"));
    return new MatchAnswer(responses, options.limit(), warnings);
  }

  long totalMatches() {
    return responses.values().stream().mapToLong(matches -> matches.total.value).sum();
  }

  /** One bad query refuses the batch, since a client would take an empty answer to it for clear. */
  static Map<String, MatchExample> examples(JsonNode body, Scope scope, Deadline deadline) {
    JsonNode queries = body.path("queries");
    if (!queries.isObject()) {
      throw new BadInputException(
          "queries is missing: send an object with an entity under each key");
    }
    if (queries.isEmpty() || queries.size() > MAX_BATCH) {
      throw new HttpError(
          HttpStatus.BAD_REQUEST, "a batch must hold from 1 to " + MAX_BATCH + " queries");
    }
    Map<String, MatchExample> examples = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> query : queries.properties()) {
      deadline.check();
      try {
        examples.put(query.getKey(), MatchExample.of(query.getValue(), scope));
      } catch (BadInputException e) {
        throw new HttpError(
            HttpStatus.BAD_REQUEST,
            "query " + StringUtils.abbreviate(query.getKey(), 40) + ": " + e.getMessage());
      }
      if (searches(examples) > MatchExample.MAX_SEARCHES) {
        throw new HttpError(
            HttpStatus.BAD_REQUEST,
            "the batch needs over " + MatchExample.MAX_SEARCHES + " searches. Split it");
      }
    }
    return examples;
  }

  static int searches(Map<String, MatchExample> examples) {
    return examples.values().stream().mapToInt(example -> example.queries().size()).sum();
  }

  /** An entity's score is that of its best hit, under any of the example's queries. */
  private static Matches matches(
      MatchExample example, MatchOptions options, LoadedRun run, Deadline deadline) {
    Map<String, Hit> best = new HashMap<>();
    for (Query query : example.queries()) {
      deadline.check();
      run.screener().screen(query).hits().stream()
          .filter(hit -> hit.score() >= options.cutoff())
          .filter(hit -> example.type() == null || entry(hit, run).party().mayBe(example.type()))
          .forEach(hit -> best.merge(hit.entityId(), hit, BinaryOperator.minBy(BEST_FIRST)));
    }
    List<ObjectNode> results = new ArrayList<>();
    int total = 0;
    int otherTopics = 0;
    for (Hit hit : best.values().stream().sorted(BEST_FIRST).toList()) {
      deadline.check();
      boolean match = hit.score() >= options.threshold();
      if (!match && results.size() == options.limit()) {
        break;
      }
      FtmEntity entity =
          EntityWriter.flat(run.screener().entries().entity(hit.entityId()), run.edition());
      if (!options.admitsSchema(entity)) {
        continue;
      }
      if (!options.admitsTopics(entity)) {
        otherTopics += match ? 1 : 0;
        continue;
      }
      total += match ? 1 : 0;
      if (results.size() < options.limit()) {
        results.add(scored(entity, hit, match));
      }
    }
    List<String> warnings = new ArrayList<>(example.warnings());
    if (otherTopics > 0) {
      warnings.add("matches left out because they have other topics: " + otherTopics);
    }
    return new Matches(
        HttpStatus.OK.getCode(),
        results,
        new Total(total, "eq"),
        example.entity().asExample(),
        warnings);
  }

  private static LinkedParty entry(Hit hit, LoadedRun run) {
    return run.screener().entry(hit.partyId()).orElseThrow();
  }

  private static ObjectNode scored(FtmEntity entity, Hit hit, boolean match) {
    return entity
        .json()
        .put("score", hit.score())
        .put("match", match)
        .putPOJO("features", Map.of(FEATURE, hit.score()))
        .putPOJO(
            "explanations",
            Map.of(FEATURE, new Explanation(hit.score(), hit.reason(), hit.matchedName())));
  }
}
