package dev.crosslist.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crosslist.compare.Evidence;
import dev.crosslist.compare.Model;
import dev.crosslist.files.BadInputException;
import dev.crosslist.snapshot.Json;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordComparisonTest {
  private static final String DORNOV =
      """
      {"id": "1", "schema": "Person", "properties": {"name": ["Ilya Zakharovich Dornov"], "birthDate": ["1961-03-04"], "passportNumber": ["AB4839201"]}}""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Person      | "name": "Илья Дорнов", "birthDate": "1961-03-04"       | true  | birth date
          LegalEntity | "name": "DORNOV, Ilya Zakharovich"                     | true  | same words
          Person      | "name": "Pavel Brell", "birthDate": "1984-10-22"       | false | birth dates differ
          Person      | "passportNumber": "AB4839201"                          | true  | has no name
          Person      | "birthDate": "1984-10-22", "topics": "role.rca"        | false | rests on the prior and birth date
          """)
  void judgesByAllFieldsAndNeverByTheId(
      String schema, String properties, boolean match, String reason) {
    RecordComparison answer =
        compare(
            "\"right\": {\"id\": \"1\", \"schema\": \"%s\", \"properties\": {%s}}"
                .formatted(schema, properties));

    assertThat(answer.isMatch()).as(answer.toString()).isEqualTo(match);
    assertThat(answer.reason()).contains(reason);
    assertThat(Model.probability(logOdds(answer))).isCloseTo(answer.score(), within(1e-4));
  }

  @Test
  void thePriorShiftsTheLogOddsByItsOwn() {
    double even = logOdds(compare("\"prior\": 0.5, \"right\": " + DORNOV));

    assertThat(logOdds(compare("\"prior\": 0.1, \"right\": " + DORNOV)) - even)
        .isCloseTo(-Math.log(9), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "prior": 0.5                                                | right: not a FollowTheMoney entity
          "prior": 1                                                  | prior must be
          "prior": "0.5"                                              | prior must be
          "right": {"schema": "Address", "properties": {}}            | right: the schema must be one of Person
          "right": {"schema": "Person", "properties": {"name": [[]]}} | right: name holds a list within a list
          """)
  void namesWhatIsAtFault(String fields, String message) {
    assertThatThrownBy(() -> compare(fields))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesARecordThatWouldTakeLong() {
    String record = "\"right\": {\"schema\": \"Person\", \"properties\": {%s}}";

    assertThatThrownBy(
            () -> compare(record.formatted("\"idNumber\": [" + "1,".repeat(2000) + "1]")))
        .hasMessage("right: it has over 2,000 values");
    assertThatThrownBy(() -> compare(record.formatted("\"alias\": \"" + "a".repeat(2001) + "\"")))
        .hasMessage("right: a name is longer than 2,000 characters");
    assertThatThrownBy(
            () -> compare(record.formatted("\"address\": \"" + "a ".repeat(50_000) + "\"")))
        .hasMessage("right: it has over 100,000 characters");
  }

  private static double logOdds(RecordComparison answer) {
    return answer.evidence().stream().mapToDouble(Evidence::weight).sum();
  }

  private static RecordComparison compare(String fields) {
    return RecordComparison.of(
        Uncheck.get(() -> Json.MAPPER.readTree("{\"left\": " + DORNOV + ", " + fields + "}")));
  }
}
