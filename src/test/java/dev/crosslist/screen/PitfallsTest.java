package dev.crosslist.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NamePair;
import dev.crosslist.names.NamePair.Check;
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
    boolean knownMiss =
        kind.equals("person")
            && new NamePair(NameKind.PERSON, listed, sought).knownMisses().contains(Check.ALERTS);

    assertThat(screener(kind, listed).alerts(Query.named(sought))).hasSize(knownMiss ? 0 : 1);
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
          firm | TOMARA LLC | Tovara Corporation
          firm | T.K.G. LIMITED | TQH Limited
          firm | SILE BANK | Bank of Chile
          firm | DANVAR LLC | Denver Scientific
          firm | TEJARAT BANK | Trade Bank
          person | LE Wei Ming | Du Wei Ming
          person | Kwang Yon PYON | Jiyeon Pyon
          person | Maria Elena QUIROGA LOPEZ | Maria Lopez
          ship | BERRING | Perry Ng
          firm | BERRING LLC | Perry Ng
          person | Oleg KARVANOV | O. K.
          firm | Delmar Trading (Hong Kong) | Hong Kong
          firm | Norva Peoples Council | NPC
          firm | Norva Brigade | Norva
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          person | Maksim Valeryevich TRESKUNOVICH | Maksim Valerjevitj Treskunovitj
          person | Yuriy Shchukarev | Joeri Sjtsjoekarev
          person | Yevgeniy Zhukhovtsev | Jewgienij Żuchowcew
          firm | SIMORGHAN AIR | LC Aircompany Simorghan
          firm | OAO VOLNATEK | Volnatek Telecommunications LLC
          firm | BANK ZARNITSA-KREDIT | Bank Zarnitsa-Kredit, Hamburg Branch
          firm | SIMORGHAN AIR | Simorghan Air - CLOSED
          firm | ALDERWAKE SHIP MANAGEMENT FZE | Harbour Lane Ltd c/o Alderwake Ship Management
          person | Igor Petrovich BELOZUBOV | Igor Belozubov, 14 Station Road, Dubai
          firm | UNBAEK TRADING CORPORATION | INV 4471 UNBAEK TRADING MARCH
          ship | PIONEER HALCYON | Grey Tern ex Pioneer Halcyon
          ship | PIONEER HALCYON | Pioneer Halcyon IMO 4101840
          person | Igor Petrovich BELOZUBOV | Igor Belozubov Esq
          person | Igor Petrovich BELOZUBOV | Chairman Igor Belozubov
          firm | OAO VOLNATEK | OAO V0LNATEK
          person | Igor Petrovich BELOZUBOV | 1gor Be1ozubov
          ship | PIONEER HALCYON | P10NEER HALCY0N
          person | Igor Petrovich BELOZUBOV | IGОR РЕТRОVIСН ВЕLОZUВОV
          firm | OAO VOLNATEK | OAOVOLNATEK
          firm | OAO VOLNATEK | VOLNATEKLLC
          firm | ALDERWAKE SHIP MANAGEMENT FZE | ALDERWAKESHIPMANAGEMENTFZE
          person | Igor Petrovich BELOZUBOV | BELOZUBOVIGORPETROVICH
          firm | ZARECHENSKII MEKHANICHESKII ZAVOD GIDROPRIVOD | ZARECHENSKII MEKHANICHESKII ZAVOD G
          person | Andres ORTEGA LUJANDO | Andr?s Ortega Lujando
          person | Andres ORTEGA LUJANDO | AndrÃ©s Ortega Lujando
          firm | OAO VOLNATEK | Federal State Budgetary Enterprise Volnatek of the Ministry of Industry
          firm | OAO VOLNATEK | NPP Volnatek
          firm | NPP VOLNATEK | Volnatek
          firm | OAO VOLNATEK | Volnatek a.k.a. Wave Technologies
          """)
  void alertsThroughADisguise(String kind, String listed, String sought) {
    assertThat(screener(kind, listed).alerts(Query.named(sought))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"I. P. Belozubov", "Belozubov", "Belosubow"})
  void initialsOrASurnameAlertWithTheExactBirthDate(String name) {
    Screener screener =
        Listing.screener(Invented.person("Igor Petrovich BELOZUBOV").born("1955-02-05").as("US-1"));

    assertThat(screener.alerts(Listing.query(name, "birth_date", "1955-02-05"))).hasSize(1);
    assertThat(screener.alerts(Listing.query("Belozubov", "birth_date", "1971-08-30"))).isEmpty();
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
