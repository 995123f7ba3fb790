package dev.crosslist.web;

import dev.crosslist.screen.Hit;
import dev.crosslist.screen.document.FoundName;
import dev.crosslist.screen.document.Position;
import java.util.List;

/** The answer of {@code POST /screen/document}. */
record DocumentAnswer(
    List<Extracted> entitiesExtracted,
    List<Screened> screeningResults,
    boolean documentClear,
    int totalEntitiesExtracted,
    long totalMatches) {

  record Extracted(String name, String entityType, String foundBy, List<Position> positions) {}

  record Screened(
      String entity,
      String entityType,
      boolean isMatch,
      List<Position> positions,
      List<Hit> hits) {}

  static DocumentAnswer of(List<FoundName> findings) {
    long matches = findings.stream().filter(FoundName::isMatch).count();
    return new DocumentAnswer(
        findings.stream()
            .map(f -> new Extracted(f.name(), f.type().label(), f.foundBy().label(), f.positions()))
            .toList(),
        findings.stream()
            .map(
                f -> new Screened(f.name(), f.type().label(), f.isMatch(), f.positions(), f.hits()))
            .toList(),
        matches == 0,
        findings.size(),
        matches);
  }
}
