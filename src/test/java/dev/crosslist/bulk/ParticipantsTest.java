package dev.crosslist.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.files.Inputs;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.IdKind;
import dev.crosslist.screen.Listing;
import dev.crosslist.screen.Screener;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.RowLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticipantsTest {
  private static final Screener LISTS =
      new Screener(
          Stream.of(
                  Invented.person("Ilya DORNOV").born("1962-11-23").as("US-1"),
                  Invented.person("Elena ZHURAVLINA").born("1975-04-02").as("US-2"),
                  Invented.company("VOLNATEK MARINE SUPPLY LLC").as("US-3"),
                  Invented.company("ZARNEK BANK").number(IdKind.SWIFT, "ZRNKRUMM").as("US-4"))
              .map(Listing::entry)
              .toList(),
          NameMatcher.ALERT_THRESHOLD);
  private static final Map<Field, List<String>> KEYED = Map.of(Field.KEY, List.of("id"));

  @TempDir Path folder;

  /** Each participant as its role and the initials of its fields. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,ubo_1_name,ubo_1_dob,ubo_1_pct,director_2     | customer N; ubo_1 NBS; director_2 N
          name,UBO1 Name,UBO 1 DOB (DD/MM/YYYY),UBO 1 (%)    | customer N; ubo_1 NBS
          name,ubo_name_1,ubo_name_2,ubo_dob_2               | customer N; ubo_1 N; ubo_2 NB
          name,ubo1FirstName,ubo1LastName,ubo1Nationality    | customer N; ubo_1 FLC
          name,Name of Director 1,Director 1 (passport no)   | customer N; director_1 NI
          name,Ultimate Beneficial Owners,Ownership %        | customer N; ultimate_beneficial_owner NS
          name,owner.name,owner.birth_date,owner_id          | customer N; owner NB
          debtor_name,creditor_name,creditor_bic,creditor_iban | debtor N; creditor NI; creditor I
          payee,beneficiary_bank,beneficiary_bank_swift      | payee N; beneficiary_bank NI
          CdtrNm,CdtrAgtBICFI                                | cdtr N; cdtr_agt I
          name,swift_bic,maiden_name,customer_type,alias_2   | customer NNNTI
          client_first_name,client_last_name,client_dob      | customer FLB
          name,applicant_2_name,applicant_2_dob              | customer N; customer_2 NB
          name,heir_name,heir_dob                            | customer N; heir NB
          name,product_name,product_type,branch_name,branch_country,contact_email | customer N
          name,role,share,name_2,director_count,owner_id,country_of_birth | customer N
          owner_name,dob,share                               | owner NBS
          """)
  void groupsColumnsByTheirRoles(String header, String participants) {
    assertThat(RowLayout.of("file", List.of(header.split(",")), Map.of()).participants())
        .map(
            each ->
                each.fields().used().stream()
                    .map(column -> column.meaning().field().name().substring(0, 1))
                    .collect(Collectors.joining("", each.role() + " ", "")))
        .containsExactly(participants.split("; "));
  }

  @Test
  void eachParticipantHasItsOwnDateAndStake() throws IOException {
    Screened result =
        screen(
            """
            name,dob,ubo_1_name,ubo_1_dob,ubo_1_pct,directors
            Ann Lee,1990-05-06,Ilya Dornov,1962-11-23,60,
            Ilya Dornov,1962-11-23,Ilya Dornov,1990-05-06,0.25,
            Acme Ltd,,,1970-01-02,,Tom Weller; Elena Zhuravlina
            ,,Ilya Dornov,,,
            Acme Ltd,,???,,,
            """,
            Map.of());

    assertThat(result.hits("row_number", "role", "reason"))
        .satisfiesExactly(
            hit ->
                assertThat(hit)
                    .startsWith("1|ubo_1|ubo_1 Ilya Dornov (stake 60%): ")
                    .contains("same birth date"),
            hit -> assertThat(hit).startsWith("2|customer|").contains("same birth date"),
            hit ->
                assertThat(hit)
                    .startsWith("2|ubo_1|ubo_1 Ilya Dornov (stake 0.25): ")
                    .contains("birth dates differ"),
            hit -> assertThat(hit).startsWith("3|director|director Elena Zhuravlina: "),
            hit -> assertThat(hit).startsWith("4|ubo_1|"));
    assertThat(result.unscreened("row_number", "problem"))
        .containsExactly("4|the name is empty", "5|ubo_1: name has no letter or digit");
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("but no name in 1", "ubo_1 in row ");
    assertThat(result.columns()).containsEntry("ubo_1", "ubo_1_name and ubo_1_dob and ubo_1_pct");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,maiden_name,dob            | Elena Dubois,Zhuravlina,1975-04-02     | US-2
          name,maiden_name                | DUBOIS Elena,Zhuravlina                | US-2
          name,maiden_name                | "Dubois, Elena",Zhuravlina             | US-2
          name,Maiden Name                | Elena Dubois,Elena Zhuravlina          | US-2
          Vorname,Nachname,Geburtsname    | Elena,Dubois,Zhuravlina                | US-2
          name,former_names               | Acme Ltd,Bolt Ltd; Volnatek Marine Supply | US-3
          name,dba,customer_type          | Ann Lee,Volnatek Marine Supply,Natural person | US-3
          name,swift_bic                  | Acme Ltd,ZRNKRUMMXXX                   | US-4
          name,swift_bic,country          | Zarnek Bank,QWERRUMM,RU                | US-4
          """)
  void findsTheCustomerByItsOtherNamesAndItsBic(String header, String row, String party)
      throws IOException {
    Screened result = screen(header + "\n" + row + "\n", Map.of());

    assertThat(result.hits("role", "party_id")).containsExactly("customer|" + party);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aHitOnABicIsNotCreditedToAColumnOfNames() throws IOException {
    Screened result = screen("name,dba,swift_bic\nAcme Ltd,Bolt,ZRNKRUMMXXX\n", Map.of());

    assertThat(result.hits("reason"))
        .singleElement()
        .asString()
        .contains("SWIFT")
        .doesNotContain("column");
  }

  @Test
  void aPaymentsBankIsNotItsParty() throws IOException {
    Screened result =
        screen(
            """
            debtor_name,creditor_name,creditor_bic,creditor_iban,intermediary_bank
            Ann Lee,Acme Ltd,ZRNKRUMM,DE02120300000000202051,
            Ilya Dornov,Acme Ltd,DEUTDEFF,,ZRNKRUMM
            ,,,,x
            """,
            Map.of());

    assertThat(result.hits("row_number", "role", "reason"))
        .map(hit -> hit.substring(0, hit.indexOf(':')))
        .containsExactlyInAnyOrder(
            "1|creditor|creditor's bank ZRNKRUMM",
            "2|debtor|debtor Ilya Dornov",
            "2|intermediary_bank|intermediary_bank ZRNKRUMM");
    assertThat(result.digests()).map(RowDigest::customerKey).doesNotHaveDuplicates();
  }

  @Test
  void everyFlagMayRepeatAndGoesToTheParticipantOfItsColumn() throws IOException {
    Screened result =
        screen(
            """
            wer,ubo_1_wer,am,auch_am,ubo_1_am,director
            Ilya Dornov,Elena Zhuravlina,1990-05-06,1962-11-23,1975-04-02,Ilya Dornov
            """,
            Map.of(
                Field.NAME, List.of("wer", "ubo_1_wer"),
                Field.BIRTH_DATE, List.of("am", "auch_am", "ubo_1_am")));

    assertThat(result.hits("role", "party_id")).containsOnly("customer|US-1", "ubo_1|US-2");
    assertThat(result.hits("reason")).allMatch(reason -> reason.contains("same birth date"));
    assertThat(result.warnings()).singleElement().asString().contains("\"director\" looks like");
  }

  @Test
  void theRowsOfOtherSheetsAndFilesBelongToTheCustomerWithTheirKey() throws IOException {
    Path input = Files.createDirectory(folder.resolve("in"));
    Files.write(
        input.resolve("book.xlsx"),
        Inputs.workbook(
            List.of(List.of("id", "name"), List.of("1", "Acme Ltd"), List.of("2", "Bolt Ltd")),
            List.of(
                List.of("id", "customer name", "name", "role", "share"),
                List.of("1", "Acme Ltd", "Ilya Dornov", "Beneficial Owner", "30%"))));
    Files.writeString(input.resolve("directors.csv"), "id,name\n2,Elena Zhuravlina\n");
    Files.writeString(input.resolve("more.csv"), "id,ubo_name,dob\n2,Ilya Dornov,23.11.1962\n");

    Screened result = Screened.of(input, KEYED, LISTS);

    assertThat(result.hits("id", "role", "reason"))
        .satisfiesExactly(
            hit -> assertThat(hit).startsWith("1|beneficial_owner|").contains("(stake 30%)"),
            hit -> assertThat(hit).startsWith("2|director|"),
            hit -> assertThat(hit).startsWith("2|ubo|").contains("same birth date"));
    assertThat(result.digests())
        .map(RowDigest::related)
        .containsExactly(false, false, true, true, true);
    assertThat(result.warnings()).isEmpty();
    assertThat(Screened.of(input, Map.of(), LISTS).warnings())
        .hasSize(3)
        .allMatch(warning -> warning.contains("Give --key-column"));
  }

  @Test
  void aColumnOfRolesInTheOnlyTableCountsAtTheUsersWord() throws IOException {
    String text = "id,name,role\n1,Volnatek Marine Supply,Client\n1,Ilya Dornov,Director\n";

    assertThat(screen(text, KEYED).hits("role")).containsOnly("customer");
    Screened stated = screen(text, Map.of(Field.KEY, List.of("id"), Field.ROLE, List.of("role")));
    assertThat(stated.hits("role")).containsExactly("customer", "director");
    assertThat(stated.digests()).map(RowDigest::related).containsExactly(false, true);
  }

  @Test
  void aNewlyReadColumnChangesTheDigestButNotTheKey() throws IOException {
    RowDigest plain = screen("name,dob\nAnn Lee,03/04/1970\n", Map.of()).digests().get(0);
    RowDigest wider =
        screen("name,dob,alias,ubo,ubo_dob\nAnn Lee,03/04/1970,Annie,Bo Lee,12/31/1960\n", Map.of())
            .digests()
            .get(0);

    assertThat(wider.customerKey()).isEqualTo(plain.customerKey());
    assertThat(wider.basicDigest()).isEqualTo(plain.digest()).isNotEqualTo(wider.digest());
  }

  private Screened screen(String text, Map<Field, List<String>> columns) throws IOException {
    return Screened.of(Files.writeString(folder.resolve("customers.csv"), text), columns, LISTS);
  }
}
