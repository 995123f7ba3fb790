package dev.crosslist.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.Shared;
import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published lists, where CROSSLIST_SHARED points to copies of them. */
class RealListsTest {
  private static final String[] UNKNOWNS = {
    "unknown element", "unknown attribute", "unknown column", "unknown kind of identifier"
  };

  @ParameterizedTest
  @CsvSource({
    "2025/us, US, 14965",
    "2023/us/sdn.csv, US, 12600",
    "2023/ConList.csv, UK, 3993",
    "2020/us, US, 8274",
    "2020/ConList.csv, UK, 2114",
    "formats/ofac/cons_advanced_2020.xml, US, 375",
    "formats/ofac/consolidated_2020_tempuri-ns.xml, US, 375",
    "formats/ofac/consolidated_2025_sls-ns.xml, US, 443",
    "formats/ofac/consolidated_2026_sls-ns.xml, NONSDN, 442",
    "formats/ofac/CONS_ENHANCED.ZIP, US, 443",
    "formats/ofac/sdn_enhanced_2024_IRGC-only.xml, US, 293",
    "formats/ofac/sdn_advanced_2024_excerpt.xml, US, 37",
    "more/us-csl/consolidated_2022-04.csv.gz, CSL, 3625",
    "formats/uk/UK-Sanctions-List_excerpt.xml, UK, 5",
    "formats/uk/UK-Sanctions-List_excerpt.csv, UK, 1",
    "formats/uk/ConList_2022_excerpt.csv, UK, 6",
    "formats/uk/SYNTHETIC_ConList_2022_layout.xml, UK, 5"
  })
  void givesItsPartiesEachWithOnePrimaryName(String file, String source, long count)
      throws IOException {
    Read list = Read.of(path(file), source);
    assertThat(list.parties()).hasSize((int) count).allMatch(RealListsTest::hasOnePrimaryName);
    assertThat(list.parties().stream().map(Party::partyId).distinct().count()).isEqualTo(count);
    assertThat(list.rejected()).isEmpty();
    assertThat(list.notes().counts()).doesNotContainKeys(UNKNOWNS);
  }

  @ParameterizedTest
  @CsvSource({
    "more/un/consolidated_2025-04-19.xml, UN, 684, 193, 0",
    "more/un/consolidatedLegacyByPRN_2025-09-03.xml, UN, 684, 195, 0",
    "more/un/consolidated_2020-03-20.xml, UN, 709, 305, 0",
    "formats/un/consolidated_2026.xml, UN, 730, 273, 0",
    "more/eu/REBUILT_fsf_1_1_2026-02-23.xml.gz, EU, 4341, 1519, 0",
    "more/canada/sema-lmes_2025-03.xml, CA, 3334, 1316, 109",
    "more/canada/sema-lmes_2020.xml, CA, 985, 384, 0",
    "more/canada/RETYPED_excerpt_bilingual-tags_2026.xml, CA, 6, 1, 2",
    "more/australia/Australian_Sanctions_Consolidated_List_2026-02-24.xlsx, AU, 2518, 1031, 262",
    "more/australia/regulation8_consolidated_2024-11-11.xlsx, AU, 2316, 746, 0"
  })
  void givesItsPartiesByTypeUnderLatinNames(
      String file, String source, int people, int organisations, int ships) throws IOException {
    Read list = Read.of(path(file), source);

    assertThat(Stream.of(PartyType.INDIVIDUAL, PartyType.ENTITY, PartyType.VESSEL))
        .map(
            type ->
                (int) list.parties().stream().filter(party -> party.entityType() == type).count())
        .containsExactly(people, organisations, ships);
    assertThat(list.parties())
        .allMatch(party -> hasOnePrimaryName(party) && party.primaryName().isLatin())
        .noneMatch(party -> String.valueOf(party.remarks()).contains("_x000D_"))
        .map(Party::partyId)
        .doesNotHaveDuplicates();
    assertThat(list.rejected()).isEmpty();
    assertThat(list.notes().counts()).doesNotContainKeys(UNKNOWNS);
  }

  @ParameterizedTest
  @CsvSource({"2025-xml/sdn.xml, US, 14965", "2025-xml/UK-Sanctions-List.xml, UK, 5304"})
  void soDoesEachWholeXmlListInSpark(String file, String source, long count) throws IOException {
    try (SanctionsList list = Read.inSpark(path(file), source)) {
      assertThat(list.info().format()).doesNotContain("non-SDN");
      assertThat(list.info().parties()).isEqualTo(count);
      assertThat(
              Frames.filter(
                      list.parties(), PartyRecord.class, row -> hasOnePrimaryName(row.party()))
                  .count())
          .isEqualTo(count);
      assertThat(list.info().notes()).doesNotContainKeys(UNKNOWNS);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ofac/sdn_excerpt_tempuri-ns.xml, 'promises 8,197 records, but the file holds 8'",
    "ofac/delta_2025-01-13.xml, an OFAC delta file",
    "un/consolidated_2026.xml, the UN list",
    "eu/fsf_1_1_excerpt.xml, the EU list",
    "uk/UK-Sanctions-List_excerpt.csv, this is the UK list"
  })
  void refusesAsTheUsList(String file, String cause) {
    Path list = path("formats/" + file);
    assertThatThrownBy(() -> Read.us(list))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "consolidated_2020_tempuri-ns.xml, OFAC non-SDN XML",
    "consolidated_2026_sls-ns.xml, OFAC non-SDN XML",
    "cons_advanced_2020.xml, OFAC non-SDN Advanced XML",
    "CONS_ENHANCED.ZIP, OFAC non-SDN Enhanced XML",
    "sdn_enhanced_2024_IRGC-only.xml, OFAC Enhanced XML"
  })
  void tellsOfacsTwoListsApart(String file, String name) throws IOException {
    try (SanctionsList list = Read.inSpark(path("formats/ofac/" + file), Party.US)) {
      assertThat(list.info().format()).isEqualTo(name);
    }
  }

  /** Someone added a test record to the excerpt, under another record's id. */
  @Test
  void readsEveryRecordOfTheEuExcerptAndNumbersItsRepeatedIdApart() throws IOException {
    Path excerpt = path("formats/eu/fsf_1_1_excerpt.xml");
    Read records = Read.of(excerpt, "EU");

    assertThat(records.parties()).hasSize(7);
    assertThat(records.warnings()).isEmpty();
    try (SanctionsList list = Read.inSpark(excerpt, "EU")) {
      assertThat(Frames.collect(list.parties(), PartyRecord.class))
          .map(PartyRecord::partyId)
          .hasSize(7)
          .contains("EU-5468", "EU-5468-repeat-2");
    }
  }

  @Test
  void advancedAndLegacyXmlAgree() throws IOException {
    Function<Party, List<?>> facts =
        party ->
            List.of(
                party.partyId(),
                party.entityType(),
                party.primaryName(),
                party.programs(),
                party.birthDates(),
                party.addresses().size(),
                party.aliases().stream()
                    .map(alias -> alias.withId(null))
                    .collect(Collectors.toSet()),
                Set.copyOf(party.idDocuments()));
    assertThat(read("formats/ofac/cons_advanced_2020.xml", Party.US, facts))
        .isEqualTo(read("formats/ofac/consolidated_2020_tempuri-ns.xml", Party.US, facts));
  }

  @Test
  void theWorkbookAndTheCsvGiveEqualParties() throws IOException {
    assertThat(Read.uk(path("2025/ConList.xlsx")).parties())
        .hasSize(4688)
        .allMatch(RealListsTest::hasOnePrimaryName)
        .isEqualTo(Read.uk(path("2025/ConList.csv")).parties());
  }

  @ParameterizedTest
  @CsvSource({
    "eu_fsf_2022-01.ftm.json.gz, 1820, 559, 0, 2022-01-24",
    "zala_2026-04.ftm.jsonl, 6, 8, 1, 2026-04"
  })
  void readsOpenSanctionsExports(
      String file, long people, long organisations, int withoutProgramme, String date)
      throws IOException {
    try (SanctionsList list = Read.inSpark(path("formats/ftm/" + file), "OS")) {
      List<Party> parties =
          Frames.collect(list.parties(), PartyRecord.class).stream()
              .map(PartyRecord::party)
              .toList();

      assertThat(list.info().partiesByType())
          .isEqualTo(Map.of("Individual", people, "Entity", organisations));
      assertThat(list.info().publicationDate().toString()).startsWith(date);
      assertThat(list.rejected()).isEmpty();
      assertThat(parties)
          .allMatch(RealListsTest::hasOnePrimaryName)
          .anyMatch(party -> !party.idDocuments().isEmpty())
          .anyMatch(party -> !party.addresses().isEmpty())
          .anyMatch(party -> !party.birthYears().isEmpty());
      assertThat(parties).filteredOn(party -> party.programs().isEmpty()).hasSize(withoutProgramme);
    }
  }

  private static List<?> read(String file, String source, Function<Party, ?> facts)
      throws IOException {
    return Read.of(path(file), source).parties().stream().map(facts).toList();
  }

  private static boolean hasOnePrimaryName(Party party) {
    return party.names().stream().filter(name -> name.aliasType() == AliasType.PRIMARY).count()
        == 1;
  }

  private static Path path(String file) {
    return Shared.path("lists/" + file);
  }
}
