package dev.crosslist.publish.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.party.Party;
import dev.crosslist.snapshot.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The one JSON document that the report's scripts read. */
final class ReportData {
  private ReportData() {}

  static String json(ReportInput input, ReportRows shown) throws JsonProcessingException {
    ObjectNode data = Json.MAPPER.createObjectNode();
    data.putPOJO("started_at", input.startedAt());
    data.putPOJO("previous_run", input.previousRun());
    data.putPOJO("lists", input.lists().stream().map(Source::of).toList());
    data.putPOJO("warnings", input.warnings());
    data.putPOJO("thresholds", input.links().counts().thresholds());
    data.putPOJO("scores", input.links().counts().scores());
    Map<Boolean, List<Decision>> ukUs =
        input.links().decisions().stream()
            .collect(
                Collectors.partitioningBy(
                    row ->
                        row.pair().isBetween(Party.UK, Party.US)
                            && row.pair().rightId().matches("US-\\d{1,15}")));
    data.putPOJO("decisions", ukUs.getOrDefault(true, List.of()).stream().map(Given::of).toList());
    data.putPOJO(
        "other_decisions",
        ukUs.getOrDefault(false, List.of()).stream().map(GivenElsewhere::of).toList());
    data.putPOJO("overlap", overlap(shown));
    for (Section section : Section.values()) {
      ObjectNode content = data.putObject(section.label());
      ObjectNode totals = content.putObject("totals");
      ArrayNode rows = content.putArray("rows");
      for (ReportRows.Shown row : shown.rows()) {
        if (row.section() == section) {
          totals.put(row.part(), row.total());
          rows.addRawValue(new RawValue(row.json()));
        }
      }
    }
    return Json.MAPPER.writeValueAsString(data);
  }

  /** Parties by group, then label, then the lists that have them. */
  private static Map<String, Map<String, Map<String, Long>>> overlap(ReportRows shown) {
    Map<String, Map<String, Map<String, Long>>> groups = new TreeMap<>();
    shown
        .overlap()
        .forEach(
            count ->
                groups
                    .computeIfAbsent(count.group(), unused -> new TreeMap<>())
                    .computeIfAbsent(count.label(), unused -> new TreeMap<>())
                    .put(count.listedBy(), count.count()));
    return groups;
  }

  /** A decision that the run was given, which the next decisions file has to repeat. */
  record Given(
      String ukId, long usId, @Nullable Long ukGroupId, String decision, @Nullable String note) {
    static Given of(Decision row) {
      return new Given(
          StringUtils.substringAfter(row.pair().leftId(), '-'),
          Long.parseLong(StringUtils.substringAfter(row.pair().rightId(), '-')),
          row.ukGroupId(),
          row.verdict().label(),
          row.note());
    }
  }

  /** The same for a pair of other lists, which the report does not show. */
  record GivenElsewhere(
      String leftId,
      String rightId,
      @Nullable Long ukGroupId,
      String decision,
      @Nullable String note) {
    static GivenElsewhere of(Decision row) {
      return new GivenElsewhere(
          row.pair().leftId(),
          row.pair().rightId(),
          row.ukGroupId(),
          row.verdict().label(),
          row.note());
    }
  }

  /** A list without its address and notes. */
  record Source(String source, String format, @Nullable LocalDate publicationDate, long parties) {
    static Source of(ListInfo list) {
      return new Source(list.source(), list.format(), list.publicationDate(), list.parties());
    }
  }
}
