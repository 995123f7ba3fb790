package dev.crosslist.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,Surname | Ilya,Dornov | | | Ilya Dornov
          name,surname | Ilya Dornov,DORNOV | | | Ilya Dornov
          last_name,middle_name,first_name | Dornov,Petrovich,Ilya | | | Ilya Petrovich Dornov
          name,first_name,last_name | ,Ilya,Dornov | | | Ilya Dornov
          name,first_name,last_name | Volnatek,Ilya,Dornov | | | Volnatek
          name,vorname,last_name | Volnatek,Ilya,Dornov | FIRST_NAME | vorname | Ilya Dornov
          name,apellido | Ilya,Dornov | LAST_NAME | apellido | Ilya Dornov
          firma,surname | Volnatek,Dornov | NAME | firma | Volnatek
          """)
  void findsTheWholeName(String header, String cells, Field flag, String column, String name) {
    FieldColumns layout =
        FieldColumns.of(
            "customers.csv",
            List.of(header.split(",")),
            flag == null ? Map.of() : Map.of(flag, column));
    assertThat(layout.name(RowFactory.create((Object[]) cells.split(",")))).isEqualTo(name);
  }

  @Test
  void refusesToScreenGivenNamesAloneUnasked() {
    assertThatThrownBy(
            () -> FieldColumns.of("customers.csv", List.of("first_name", "nachname"), Map.of()))
        .hasMessageContaining("--name-column");
  }
}
