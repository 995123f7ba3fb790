package dev.crosslist.link.entities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.link.entities.PreviousRunMatcher.IdHistory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EntityIdsTest {
  private static final Instant EARLY = Instant.parse("2024-01-01T00:00:00Z");
  private static final Instant LATER = Instant.parse("2025-01-01T00:00:00Z");
  private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

  @Test
  void theOlderIdWinsAMerge() {
    assertThat(assign(Map.of("A", was("E-young", LATER), "B", was("E-old", EARLY)), "A B"))
        .containsOnly(Map.entry("A", "E-old"), Map.entry("B", "E-old"));
  }

  @Test
  void oneSideOfASplitKeepsTheId() {
    Map<String, String> ids =
        assign(Map.of("A", was("E-1", EARLY), "B", was("E-1", EARLY)), "A", "B");
    assertThat(ids.get("A")).isEqualTo("E-1");
    assertThat(ids.get("B")).matches("E-[0-9a-f]{12}");
  }

  @Test
  void aRelistedPartyDoesNotTakeTheIdThatAnotherInherited() {
    String first = assign(Map.of(), "A").get("A");
    Map<String, String> ids = assign(Map.of("B", was(first, EARLY)), "A", "B");
    assertThat(ids.get("B")).isEqualTo(first);
    assertThat(ids.get("A")).isNotEqualTo(first);
  }

  @Test
  void aWatchlistEntryDoesNotCarryAnIdToAListedEntity() {
    Map<String, IdHistory> before =
        Map.of("OWN", was("E-1", EARLY), "A", was("E-1", EARLY), "B", was("E-2", LATER));
    assertThat(assign(before, "B OWN", "A"))
        .containsOnly(Map.entry("A", "E-1"), Map.entry("B", "E-2"), Map.entry("OWN", "E-2"));
  }

  /** Each cluster is its ids, with spaces between them. */
  private static Map<String, String> assign(Map<String, IdHistory> histories, String... clusters) {
    List<List<Node>> nodes =
        Stream.of(clusters)
            .map(
                ids ->
                    Stream.of(ids.split(" ", -1))
                        .map(id -> new Node(id, id, id, id, id.startsWith("OWN"), List.of()))
                        .toList())
            .toList();
    Set<String> retired =
        histories.values().stream().map(IdHistory::entityId).collect(Collectors.toSet());
    return EntityIds.assign(nodes, histories, retired, NOW).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, id -> id.getValue().entityId()));
  }

  private static IdHistory was(String entityId, Instant since) {
    return new IdHistory("unused", List.of(), entityId, since, List.of());
  }
}
