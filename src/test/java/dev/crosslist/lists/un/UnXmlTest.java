package dev.crosslist.lists.un;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.lists.Read;
import dev.crosslist.lists.Samples;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnXmlTest {
  @TempDir Path folder;

  @Test
  void readsAPersonUnderItsTrimmedReference() throws IOException {
    Read list = Samples.read(Samples.UN_XML);
    Party party = list.party("UN-QDi.901");

    assertThat(list.warnings()).isEmpty();
    assertThat(list.notes().publicationDate()).isEqualTo("2026-12-01");
    assertThat(Samples.names(party))
        .containsExactly(
            "ABD AL-RAHMAN MANSUR AL-ZAHRAWANI",
            "عبد الرحمن منصور الزهراواني",
            "Abdul Rahman Zahrawani",
            "Abdurrahman al-Zahrawany",
            "weak Abu Tayfur",
            "weak أبو طيفور");
    assertThat(party.datesOfBirth()).containsExactly("1974/1976", "1975-04-02");
    assertThat(party.listedOn()).isEqualTo("2023-09-12");
    assertThat(party.idDocuments().get(0))
        .extracting(Identifier::country, Identifier::issueDate)
        .containsExactly("Iraq", "2009-02-03");
    assertThat(list.party("UN-CDi.901").birthDates().get(0).approximate()).isTrue();
    assertThat(list.party("UN-KPi.901").aliases()).isEmpty();
  }

  @Test
  void takesOwnNumbersFromCommentsButNoAssociatesReference() throws IOException {
    Read list = Samples.read(Samples.UN_XML);

    assertThat(Samples.numbers(list.party("UN-QDi.901")))
        .containsExactly("Passport G9047712", "UN Reference QDi.901");
    assertThat(Samples.numbers(list.party("UN-KPe.901")))
        .containsExactly("Company IMO 5990177", "UN Reference KPe.901");
    assertThat(list.party("UN-KPe.901").aliases().get(0).aliasType())
        .isEqualTo(AliasType.FORMERLY_KNOWN_AS);
  }

  @Test
  void zoneOffsetsAndNewDataIdsChangeNothing() throws IOException {
    Read older =
        Samples.edited(
            Samples.UN_XML,
            folder,
            xml ->
                xml.replaceAll("(-\\d\\d)</(DATE|LISTED_ON)", "$1-04:00</$2")
                    .replace("<DATAID>99", "<DATAID>77"));

    assertThat(older.parties()).isEqualTo(Samples.read(Samples.UN_XML).parties());
  }

  @Test
  void reportsAnUnknownElement() throws IOException {
    assertThat(
            Samples.edited(Samples.UN_XML, folder, xml -> xml.replace("GENDER", "SEX")).warnings())
        .contains("INDIVIDUAL/SEX");
  }
}
