package dev.crosslist.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.files.Inputs;
import dev.crosslist.tabular.InputTable;
import dev.crosslist.tabular.RowLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LastRowTest {
  /** A slash stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,dob/Ann Lee,1970/Bo Lee,1971/     | whole
          name,dob/Ann Lee,1970/Bo Lee,1971      | in doubt
          name,dob/Ann Lee,1970/Bo Lee,          | in doubt
          name,dob/Ann Lee,1970/Bo Le            | broken
          name,dob/Bo Le                         | broken
          name,dob/Ann Lee,1970/Total: 1/        | in doubt
          name,dob/Ann Lee/Bo Lee                | in doubt
          name,dob/Ann Lee/Bo Lee/               | whole
          name,dob                               | whole
          {"name":"Ann Lee"}/{"name":"Bo Lee"}   | whole
          {"name":"Ann Lee"}/{"name":"Bo Le      | broken
          """)
  void judgesTheEndOfAFile(String text, String judgement) throws IOException {
    assertThat(judge(text.replace('/', '\n').getBytes(UTF_8))).isEqualTo(judgement);
  }

  @Test
  void seesACutInsideACharacter() throws IOException {
    byte[] whole = "name\nАнна Ли\nИлья".getBytes(UTF_8);
    assertThat(judge(Arrays.copyOf(whole, whole.length - 1))).isEqualTo("broken");
  }

  private static String judge(byte[] file) throws IOException {
    InputTable table =
        InputTable.in(
                Inputs.of("customers", file),
                new InputTable.Options(Map.of(), List.of(), null, InputTable.Purpose.SCREENING))
            .get(0);
    List<Integer> places = IntStream.range(0, table.columns().size()).boxed().toList();
    RowLayout layout = RowLayout.of("customers", table.columns(), Map.of());
    List<LastRow> found = new ArrayList<>();
    try (TableBatches batches =
        new TableBatches(new TableBatches.Plan(0, table, places, layout), found::add)) {
      assertThat(batches.take(2)).hasSize(1);
    }
    return found.isEmpty() ? "whole" : found.get(0).broken() ? "broken" : "in doubt";
  }
}
