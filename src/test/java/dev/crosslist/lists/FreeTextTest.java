package dev.crosslist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.lists.builder.DatesInText;
import dev.crosslist.lists.builder.NamesInText;
import dev.crosslist.party.PartyType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fields that hold several names or dates. In the expected values, a plus divides them. */
class FreeTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Orvan Trading (Kenya) Co., Ltd. | Orvan Trading (Kenya) Co., Ltd.
      Orvan Sabit; Orvan Sabet b) O. Sabet; and Sabit | Orvan Sabit + Orvan Sabet + O. Sabet + Sabit
      أبو طيفور (Abu Tayfur; Abu Taifur) | أبو طيفور + Abu Tayfur + Abu Taifur
      Orvan Front (OF) (جبهة أورفان (original script); Orvan League) | Orvan Front (OF) + جبهة أورفان + Orvan League
      Orvan Sabit (previously listed as) | Orvan Sabit
      Jin Orvan (金奥万) | Jin Orvan + 金奥万
      Банк Орван (AO) | Банк Орван (AO)
      Orvan Ltd., a.k.a. Orvan Group | Orvan Ltd. + Orvan Group
      Orvan Institute [aka Orvan Centre, Sabit Centre] | Orvan Institute + Orvan Centre + Sabit Centre
      Orvan JSC (also known as Orvan Plant and AO Orvan | Orvan JSC + Orvan Plant + AO Orvan
      Orvan Co. (also known as Orvan Research and Design Bureau) | Orvan Co. + Orvan Research and Design Bureau
      ; | ;
      """)
  void aNameFieldSplitsOnlyAtClearMarks(String field, String names) {
    assertThat(String.join(" + ", NamesInText.split(field))).isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      INDIVIDUAL | Орванов, Олег Ильич | Орванов, Олег Ильич
      INDIVIDUAL | Oleg Orvanov,Aleh Arvanau, Russian : Олег Орванов / Олег Орванiв | Oleg Orvanov + Aleh Arvanau + Олег Орванов + Олег Орванiв
      ENTITY | Орван, ООО or Orvan, LLC | Орван, ООО + Orvan, LLC
      ENTITY | Управление связи, почты и печати | Управление связи, почты и печати
      ENTITY | Завод "Орван "Станки, Приборы", ORV | Завод "Орван "Станки, Приборы" + ORV
      ENTITY | Orvan A/S | Orvan A/S
      """)
  void aListOfAliasesAlsoSplitsAtCommasBetweenWholeNames(
      PartyType type, String field, String names) {
    assertThat(String.join(" + ", NamesInText.splitList(field, type))).isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1963-1964 | 1963-1964
      1963 or 1964 | 1963 + 1964
      1963 and 1965 | 1963 + 1965
      Between 1963 and 1968 | 1963 to 1968
      1979, 1980.1981, 1990, | 1979 to 1981 + 1990
      Sep-99 | 1999-09
      1965, 29 March | 1965-03-29
      born in the early 1970s | circa 1970 to 1979
      a) Approximately 1955- 1958 b) 1 Jan. 1967 | circa 1955 to 1958 + 1967-01-01
      27/05/1973 01/02/1975, 08/1977 | 1973-05-27 + 1975-02-01 + 1977-08
      8 Aug. 1980, (in false passport S1950026) | 1980-08-08
      19/04/1982, 24/06/1402 | 1982-04-19 + 24/06/1402
      30-35 years old | 30-35 years old
      """)
  void findsEachBirthDate(String field, String dates) {
    assertThat(String.join(" + ", DatesInText.births(field))).isEqualTo(dates);
  }
}
