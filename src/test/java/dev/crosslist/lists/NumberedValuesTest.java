package dev.crosslist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.lists.builder.NumberedValues;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberedValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(1) Mali (2) Niger | Mali#Niger",
        "a) Mali. b) Niger | Mali#Niger",
        "(1-2) Libya (3) Chad | Libya#Libya#Chad",
        "(1) Unknown (2) Chad | #Chad",
        "+375 (17) 123 45 | +375 (17) 123 45",
        "(1) +375 (17) 123 (2) +375 (29) 456 | +375 (17) 123#+375 (29) 456"
      })
  void splitsAtMarkersThatCountUp(String cell, String places) {
    assertThat(NumberedValues.places(cell)).containsExactly(places.split("#", -1));
  }
}
