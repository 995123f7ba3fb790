package dev.crosslist.dates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.party.DateSpan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenDatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1962-11-23T00:00:00Z | 1962-11-23
          1962/11/23 | 1962-11-23
          19621123 | 1962-11-23
          23.11.1962 | 1962-11-23
          11/23/1962 | 1962-11-23
          03/04/1962 | 1962-04-03
          23-Nov-1962 | 1962-11-23
          November 23, 1962 | 1962-11-23
          1962-11 | 1962-11
          1962 | 1962
          23/11/62 | 1962-11-23
          5.2.05 | 2005-02-05
          11/23/1962 12:00:00 AM | 1962-11-23
          23111962 | 1962-11-23
          22973 | 1962-11-23
          22973.0 | 1962-11-23
          1962.0 | 1962
          23NOV1962 | 1962-11-23
          23NOV62:00:00:00 | 1962-11-23
          23rd November 1962 | 1962-11-23
          Nov 23rd, 62 | 1962-11-23
          14. März 1968 | 1968-03-14
          14 de marzo de 1968 | 1968-03-14
          00/05/1961 | 1961-05
          31/31/1962 |
          spring 62 |
          """)
  void readsDatesAsPeopleWriteThem(String written, String iso) {
    assertThat(WrittenDates.birthDate(written).map(DateSpan::iso).orElse(null)).isEqualTo(iso);
  }
}
