package dev.crosslist.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults reported against other tools, through the index as well as the matcher. */
class PitfallsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          person | Andres ORTEGA LUJAN | Andrés Ortega
          person | Siarhei Ihnatavich KAVALIOU | Sergey Ignatyevich Kovalev
          person | Siarhei Ihnatavich KAVALIOU | Сергей Ковалев
          person | 'Abd al-Rahman AL-ZAHIRI | Abdulrahman Alzahiri
          person | Chol-Su RI | Ri Chol Su
          person | Tariq Nabil KAZIM | Tariq Nabil Kathim
          person | Nabil KAZIM | Nabil Kathim
          ship | RYE DONG SAN 1 | RyeDongSan1
          person | Cholsu RI | Ri Chol Su
          person | Bartholomew QUILLFEATHER | Bartholomew Quillfeathre
          firm | Shenlu Haitong Communication Group Co., Ltd. | SHENLU HAITONG COMM GRP
          firm | TVERSKOI MEKHANICHESKII ZAVOD | Tver Mechanical Plant LLC
          firm | SO-CALLED 'NORVA PEOPLE'S COUNCIL' (NPC) | Norva People's Council
          firm | JSC VOLNAMASH NAMED AFTER PETR ILYICH DORNOV | JSC Volnamash
          firm | DORVAN EXCHANGE OFFICE | Dorvan Exchange Office (branch located in Old Port, Lower Norva Region)
          ship | SEA STAR II | Sea Star 2
          """)
  void alerts(String kind, String listed, String sought) {
    assertThat(screener(kind, listed).alerts(Query.named(sought))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          firm | 30715 CORP. | HALVETECH CORP
          firm | NORA LLC | Nora Whitfield
          person | Peter MARGOLD | Peter Gold
          person | Boris Borisovich BORISOV | Boris Turner
          firm | K-L-M Company | Orchard Company
          firm | Meridian Fund 2 | Meridian Fund 3
          ship | SEA STAR II | SEA STAR III
          firm | Delmar Construction Corps | Delmar Construction Corps Security Bureau
          """)
  void doesNotAlert(String kind, String listed, String sought) {
    assertThat(screener(kind, listed).screen(Query.named(sought)).hits()).noneMatch(Hit::isMatch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Husayn Karvan", "Emily Thornton"})
  void aBirthDateNeverReplacesTheName(String name) {
    Screener screener =
        Listing.screener(
            Invented.person("Hasan KARVAN").born("1963-04-12").from("Syria").as("US-1"));
    Query query = Listing.query(name, "birth_date", "1963-04-12", "country", "Syria");
    assertThat(screener.screen(query).hits()).noneMatch(Hit::isMatch);
  }

  private static Screener screener(String kind, String name) {
    return Listing.screener(
        switch (kind) {
          case "person" -> Invented.person(name).as("US-1");
          case "firm" -> Invented.company(name).as("US-1");
          default -> Invented.ship(name).as("US-1");
        });
  }
}
