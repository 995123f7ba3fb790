package dev.crosslist.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  @Test
  void readsWhatItWrites() {
    Model shipped = ModelFile.shipped();

    assertThat(ModelFile.parse("copy", ModelFile.text(shipped))).isEqualTo(shipped);
  }

  @Test
  void aSignalThatTheFileDoesNotKnowWeighsNothing() {
    Model model = ModelFile.parse("old", "crosslist-model 1\r\nprior -9 -8\r\nrival -2 -3\r\n");

    assertThat(model.organisations().of(Feature.RIVAL)).isEqualTo(-3);
    assertThat(model.people().of(Feature.ROLE_SAME)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uk_id,us_id|line 1: not a model file",
        "crosslist-model 1;prior 1 2;luck 1 2|line 3: unknown feature luck",
        "crosslist-model 1;prior 1 NaN|line 2: prior needs two numbers",
        "crosslist-model 1;prior 1 2|the row rival is missing"
      })
  void refusesADamagedFile(String lines, String cause) {
    assertThatThrownBy(() -> ModelFile.parse("m.txt", lines.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("m.txt")
        .hasMessageContaining(cause);
  }
}
