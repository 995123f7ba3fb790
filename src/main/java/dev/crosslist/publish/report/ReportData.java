package dev.crosslist.publish.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.snapshot.Json;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The one JSON document that the report's scripts read. */
final class ReportData {
  private ReportData() {}

  static String json(ReportInput input, Digest digest) throws JsonProcessingException {
    ObjectNode data = Json.MAPPER.createObjectNode();
    data.putPOJO("started_at", input.startedAt());
    data.putPOJO("previous_run", input.previousRun());
    data.putPOJO("lists", input.lists().stream().map(Source::of).toList());
    data.putPOJO("warnings", input.warnings());
    data.putPOJO("thresholds", input.links().tally().thresholds());
    data.putPOJO("scores", input.links().tally().scores());
    data.putPOJO("decisions", input.links().decisions().stream().map(Given::of).toList());
    data.putPOJO("overlap", overlap(digest));
    for (Section section : Section.values()) {
      ObjectNode content = data.putObject(section.label());
      ObjectNode totals = content.putObject("totals");
      ArrayNode rows = content.putArray("rows");
      digest
          .parts(section)
          .forEach(
              (part, shelf) -> {
                totals.put(part, shelf.total());
                shelf.entries().forEach(entry -> rows.addRawValue(new RawValue(entry.json())));
              });
    }
    return Json.MAPPER.writeValueAsString(data);
  }

  /** Parties by group, then label, then the lists that have them. */
  private static Map<String, Map<String, Map<String, Long>>> overlap(Digest digest) {
    Map<String, Map<String, Map<String, Long>>> groups = new TreeMap<>();
    digest
        .counts()
        .forEach(
            (count, parties) ->
                groups
                    .computeIfAbsent(count.group(), unused -> new TreeMap<>())
                    .computeIfAbsent(count.label(), unused -> new TreeMap<>())
                    .put(count.listedBy(), parties));
    return groups;
  }

  /** A decision that the run was given, which the next decisions file has to repeat. */
  record Given(
      String ukId, long usId, @Nullable Long ukGroupId, String decision, @Nullable String note) {
    static Given of(Decision row) {
      return new Given(row.ukId(), row.usId(), row.ukGroupId(), row.verdict().label(), row.note());
    }
  }

  /** A list without its address and notes. */
  record Source(String source, String format, @Nullable LocalDate publicationDate, long parties) {
    static Source of(ListInfo list) {
      return new Source(list.source(), list.format(), list.publicationDate(), list.parties());
    }
  }
}
