package dev.crosslist.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgrammesTest {
  @ParameterizedTest
  @CsvSource({
    "RUSSIA-EO14024, RUS, Autonomous (Russia)",
    "DPRK3, PRK, 1718 (DPRK)",
    "SDGT, TAQA, 1373 (2001)",
    "Afghanistan, AFG, Taliban",
    "GLOMAG, HR, Justice for Victims of Corrupt Foreign Officials Regulations",
    "South Sudan, SSD, SouthSudan"
  })
  void likeProgrammesOfDifferentListsHaveTheSameThemes(String one, String second, String third) {
    assertThat(Programmes.themes(List.of(one)))
        .isNotEmpty()
        .isEqualTo(Programmes.themes(List.of(second)))
        .isEqualTo(Programmes.themes(List.of(third)));
  }

  @ParameterizedTest
  @CsvSource({"IRAN-HR, Iran", "NON-SDN IRAN, Iran"})
  void aCodeWithinALongerNameMeansNothing(String programme, String theme) {
    assertThat(Programmes.themes(List.of(programme))).containsExactly(theme);
  }
}
