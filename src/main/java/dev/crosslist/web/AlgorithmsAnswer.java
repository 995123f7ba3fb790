package dev.crosslist.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;

/** The answer of yente's {@code GET /algorithms}. There is one, whichever a request names. */
record AlgorithmsAnswer(
    List<Algorithm> algorithms, @JsonProperty("default") String byDefault, String best) {
  static final String NAME = "crosslist";

  /** The only feature, which is the score itself. */
  static final String FEATURE = "screening";

  static final AlgorithmsAnswer ONLY =
      new AlgorithmsAnswer(
          List.of(
              new Algorithm(
                  NAME,
                  "Crosslist's screening of names and numbers, with birth dates and countries",
                  Map.of(
                      FEATURE,
                      new Feature("The score of the entity's best hit", 1, "/openapi.json")))),
          NAME,
          NAME);

  record Algorithm(String name, String description, Map<String, Feature> features) {}

  record Feature(String description, double coefficient, String url) {}
}
