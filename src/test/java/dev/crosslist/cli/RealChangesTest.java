package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.DuckDb;
import dev.crosslist.Shared;
import dev.crosslist.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two years of the real lists, run into one folder. */
@Tag("slow")
class RealChangesTest {
  private static final String LASTING_IDS =
      """
      SELECT party_id, source || coalesce(sdn_entry_id, uk_group_id) AS lasting, entity_id
      FROM 'parties/*.parquet'
      JOIN (SELECT entity_id, unnest(party_ids) AS party_id FROM 'entities/*.parquet') USING (party_id)
      """;

  private record Listed(String partyId, String entityId) {}

  @TempDir static Path out;
  @TempDir static Path of2023;

  private static Map<String, Listed> before;
  private static Map<String, Listed> after;

  @BeforeAll
  static void runBothYears() throws SQLException, IOException {
    before = run("2023");
    Files.copy(out.resolve(Snapshot.FILE), of2023.resolve(Snapshot.FILE));
    after = run("2025");
  }

  @Test
  void aCustomerFileMeetsEveryStatus(@TempDir Path folder) throws IOException {
    new RealMonitoring(of2023, out, folder).check();
  }

  @Test
  void changesEqualTheDifferencesOfTheListsOwnIds() throws SQLException {
    assertThat(before).hasSize(12_600 + 3_993);
    assertThat(after).hasSize(14_965 + 4_688);
    assertThat(changed("change = 'added'")).isEqualTo(onlyIn(after, before));
    assertThat(changed("change = 'removed'")).isEqualTo(onlyIn(before, after));
    assertThat(changed("change = 'amended' AND other_party_id IS NOT NULL")).hasSize(150);
    List<String> remaining = before.keySet().stream().filter(after::containsKey).toList();
    long kept =
        remaining.stream()
            .filter(id -> before.get(id).entityId.equals(after.get(id).entityId))
            .count();
    assertThat((double) kept / remaining.size()).isGreaterThanOrEqualTo(0.98);
  }

  @Test
  void editionsOfOtherListsDifferByTheirOwnIds(@TempDir Path folder) throws SQLException {
    Set<String> earlier =
        run(
            folder,
            "un/consolidated_2025-04-19.xml",
            "australia/regulation8_consolidated_2024-11-11.xlsx");
    Set<String> later =
        run(
            folder,
            "un/consolidatedLegacyByPRN_2025-09-03.xml",
            "australia/Australian_Sanctions_Consolidated_List_2026-02-24.xlsx");

    String changed = "SELECT party_id FROM 'changes/*.parquet' WHERE change = ";
    assertThat(DuckDb.query(folder, changed + "'added'"))
        .hasSize(3 + 788)
        .containsExactlyInAnyOrderElementsOf(
            later.stream().filter(id -> !earlier.contains(id)).toList());
    assertThat(DuckDb.query(folder, changed + "'removed'"))
        .hasSize(1 + 39)
        .containsExactlyInAnyOrderElementsOf(
            earlier.stream().filter(id -> !later.contains(id)).toList());
    assertThat(DuckDb.query(folder, changed + "'amended' AND party_id LIKE 'UN-%'")).hasSize(13);
  }

  /** Returns the party ids. */
  private static Set<String> run(Path folder, String un, String australia) throws SQLException {
    Runs.command(
            "run",
            "--list=UN=" + Shared.path("lists/more/" + un),
            "--list=AU=" + Shared.path("lists/more/" + australia),
            "--scorer=tfidf",
            "--out=" + folder)
        .succeeded();
    return Set.copyOf(DuckDb.query(folder, "SELECT party_id FROM 'parties/*.parquet'"));
  }

  private static Map<String, Listed> run(String year) throws SQLException {
    Path lists = Shared.path("lists/" + year);
    Runs.run(lists.resolve("us"), lists.resolve("ConList.csv"), out).succeeded();
    return DuckDb.query(out, LASTING_IDS).stream()
        .map(row -> row.split("\\|", -1))
        .collect(Collectors.toMap(row -> row[1], row -> new Listed(row[0], row[2])));
  }

  private List<String> changed(String condition) throws SQLException {
    return DuckDb.query(out, "SELECT party_id FROM 'changes/*.parquet' WHERE " + condition).stream()
        .sorted()
        .toList();
  }

  private static List<String> onlyIn(Map<String, Listed> one, Map<String, Listed> other) {
    return one.keySet().stream()
        .filter(id -> !other.containsKey(id))
        .map(id -> one.get(id).partyId)
        .sorted()
        .toList();
  }
}
