package dev.crosslist.web;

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

  private static final String FEATURE = "screening";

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

  static MatchAnswer of(JsonNode body, MatchOptions options, LoadedRun run) {
    Map<String, Matches> responses = new LinkedHashMap<>();
    examples(body.path("queries"), options.scope())
        .forEach((key, example) -> responses.put(key, matches(example, options, run)));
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
  private static Map<String, MatchExample> examples(JsonNode queries, Scope scope) {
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
      try {
        examples.put(query.getKey(), MatchExample.of(query.getValue(), scope));
      } catch (BadInputException e) {
        throw new HttpError(
            HttpStatus.BAD_REQUEST,
            "query " + StringUtils.abbreviate(query.getKey(), 40) + ": " + e.getMessage());
      }
    }
    if (examples.values().stream().mapToInt(example -> example.queries().size()).sum()
        > MatchExample.MAX_SEARCHES) {
      throw new HttpError(
          HttpStatus.BAD_REQUEST,
          "the batch needs over " + MatchExample.MAX_SEARCHES + " searches. Split it");
    }
    return examples;
  }

  /** An entity's score is that of its best hit, under any of the example's queries. */
  private static Matches matches(MatchExample example, MatchOptions options, LoadedRun run) {
    Map<String, Hit> best = new HashMap<>();
    for (Query query : example.queries()) {
      run.screener().screen(query).hits().stream()
          .filter(hit -> hit.score() >= options.cutoff())
          .filter(hit -> example.type() == null || entry(hit, run).party().mayBe(example.type()))
          .forEach(hit -> best.merge(hit.entityId(), hit, BinaryOperator.minBy(BEST_FIRST)));
    }
    List<ObjectNode> results = new ArrayList<>();
    int total = 0;
    for (Hit hit : best.values().stream().sorted(BEST_FIRST).toList()) {
      FtmEntity entity =
          EntityWriter.flat(run.screener().entries().entity(hit.entityId()), run.edition());
      if (options.admits(entity)) {
        boolean match = hit.score() >= options.threshold();
        total += match ? 1 : 0;
        if (results.size() < options.limit()) {
          results.add(scored(entity, hit, match));
        }
      }
    }
    return new Matches(
        HttpStatus.OK.getCode(),
        results,
        new Total(total, "eq"),
        example.entity().asExample(),
        example.warnings());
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
