package dev.crosslist.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.RowLayout;
import dev.crosslist.tabular.RowNames;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
          name,first_name,last_name | Volnatek,Ilya,Dornov | | | Ilya Dornov; Volnatek
          name,first_name,last_name | ILYA DORNOV,Ilya,Dornov | | | Ilya Dornov
          name,given,last_name | Volnatek,Ilya,Dornov | FIRST_NAME | given | Ilya Dornov; Volnatek
          name,sukunimi | Ilya,Dornov | LAST_NAME | sukunimi | Ilya Dornov
          firma,surname | Volnatek,Dornov | NAME | firma | Volnatek
          Name,Vorname | Dornov,Ilya | | | Ilya Dornov
          NOM,Prénom(s) | Dornov,Ilya | | | Ilya Dornov
          Name,First name | Volnatek Marine,Emily | | | Emily Volnatek Marine; Volnatek Marine
          Nombre,Primer apellido,Segundo apellido | Andrés,Ortega,Luján | | | Andrés Ortega Luján
          Company,Name | Volnatek,Emily Thornton | | | Emily Thornton; Volnatek
          Name,Full Name | Ilya,Ilya Dornov | | | Ilya; Ilya Dornov
          Legal Name,Account Name | Volnatek,NULL | | | Volnatek
          first,middle,last | Ilya,NA,Dornov | | | Ilya Dornov
          first,middle,last | Kim,Na,Young | | | Kim Na Young
          first,middle,last | KIM,NA,YOUNG | | | KIM NA YOUNG
          first,middle,last | wang,nan,nan | | | wang nan
          first,last | Emily,Null | | | Emily Null
          first,last,company | NULL,NULL,Volnatek | | | Volnatek
          """)
  void findsEveryName(String header, String cells, Field flag, String column, String names) {
    FieldColumns layout =
        RowLayout.of(
                "customers.csv",
                List.of(header.split(",")),
                flag == null ? Map.of() : Map.of(flag, List.of(column)))
            .basic();

    assertThat(RowNames.of(layout, RowFactory.create((Object[]) cells.split(","))))
        .map(RowNames.Name::text)
        .containsExactly(names.split("; "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Geburtsdatum", "Date of Birth (DD/MM/YYYY)", "DOB dd/mm/yyyy", "Дата рождения"})
  void knowsTheBirthDateByManyHeaders(String header) {
    assertThat(
            RowLayout.of("customers.csv", List.of("name", header), Map.of())
                .basic()
                .of(Field.BIRTH_DATE))
        .map(FieldColumns.Column::header)
        .containsExactly(header);
  }

  @Test
  void refusesToScreenGivenNamesAloneUnasked() {
    assertThatThrownBy(
            () -> RowLayout.of("customers.csv", List.of("first_name", "sukunimi"), Map.of()))
        .hasMessageContaining("--name-column");
  }
}
