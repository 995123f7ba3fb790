package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadsheetDamageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          не он      | ?? ??      | true
          Wałęsa     | Walesa     | true
          ok 👍 so   | ok ?? so   | true
          ok 👍 so   | ok ? so    | true
          Inés       | InÃ©s      | true
          001200     | 1200       | true
          1200       | 1200.0     | true
          1200       | 1,200      | true
          1200       | '1200      | true
          1200       | 12         | false
          1200       | 1200.5     | false
          да         | не         | false
          да         | no         | false
          Inés       | Ines       | false
          same.      | same?      | false
          не он      | ?? ?? sure | false
          """)
  void tellsDamageFromAnEdit(String original, String saved, boolean damage) {
    assertThat(SpreadsheetDamage.explains(original, saved)).isEqualTo(damage);
  }
}
