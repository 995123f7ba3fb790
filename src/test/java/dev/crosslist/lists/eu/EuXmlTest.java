package dev.crosslist.lists.eu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.lists.Read;
import dev.crosslist.lists.Samples;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EuXmlTest {
  @TempDir Path folder;

  @Test
  void theOldestStrongEnglishNameIsPrimary() throws IOException {
    Party party = Samples.read(Samples.EU_XML).party("EU-9001");

    assertThat(Samples.names(party))
        .containsExactly(
            "Dmitry VETLUGAROV",
            "Дмитрий Ветлугаров",
            "weak Dima Tverskoy",
            "Dmitri Olegovich Vetlugaroff",
            "Dmitrij VETLUGAROV");
    assertThat(party.primaryName().lastName()).isEqualTo("VETLUGAROV");
    assertThat(party).extracting(Party::gender, Party::title).containsExactly("Male", "Colonel");
    assertThat(party.details(Detail.POSITION)).containsExactly("Deputy minister");
  }

  @Test
  void aYearOfAnotherCalendarStaysText() throws IOException {
    Party party = Samples.read(Samples.EU_XML).party("EU-9001");

    assertThat(party.datesOfBirth())
        .containsExactly("1968-03-14", "1966/1969", "1968-04", "1346 (ISLAMIC)");
    assertThat(party.placesOfBirth()).containsExactly("Tver");
    assertThat(party.citizenships()).containsExactly("Russia");
  }

  @Test
  void aCutUnReferenceADashAndATaxOfficesCodeIdentifyNobody() throws IOException {
    Read list = Samples.read(Samples.EU_XML);

    assertThat(Samples.numbers(list.party("EU-9001")))
        .containsExactly("Passport 4509 990011", "List Reference EU.9001.11");
    assertThat(list.party("EU-9001").idDocuments().get(0).asPublished()).contains("knownExpired");
    assertThat(Samples.numbers(list.party("EU-9002")))
        .containsExactly(
            "Company IMO 5990177",
            "UN Reference KPe.901",
            "List Reference EU.9002.12",
            "Shared Code 990101001");
  }

  @Test
  void theListingDateIsNeitherTheLatestActsNorTheUns() throws IOException {
    Read list = Samples.read(Samples.EU_XML);

    assertThat(list.party("EU-9001").listedOn()).isEqualTo("2022-03-15");
    assertThat(list.party("EU-9002").listedOn()).isEqualTo("2024-09-03");
    assertThat(list.party("EU-9002").details(Detail.WEBSITE)).containsExactly("unbaek.example");
  }

  @Test
  void reportsAnUnknownAttribute() throws IOException {
    assertThat(
            Samples.edited(Samples.EU_XML, folder, xml -> xml.replace(" gender=", " sex="))
                .warnings())
        .contains("nameAlias/@sex");
  }
}
