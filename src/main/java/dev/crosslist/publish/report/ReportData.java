package dev.crosslist.publish.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.ListKind;
import dev.crosslist.publish.report.ReportRows.Kept;
import dev.crosslist.snapshot.Json;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one JSON document that the report's scripts read. Each {@link Section} has the {@code rows}
 * or compressed {@code blocks} that fit, and in {@code totals} how many rows the run had.
 */
final class ReportData {
  /** A list without its address and notes. */
  private record ShownList(
      String source,
      String title,
      ListKind kind,
      boolean stale,
      String format,
      @Nullable LocalDate publicationDate,
      long parties) {
    static ShownList of(ListInfo list) {
      return new ShownList(
          list.source(),
          Source.withCode(list.source(), list.address()).title(),
          list.kind(),
          list.stale(),
          list.format(),
          list.publicationDate(),
          list.parties());
    }
  }

  private final ObjectNode data = Json.MAPPER.createObjectNode();
  private final long maxBytes;

  private ReportData(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** The result takes at most {@code maxBytes} in UTF-8. */
  static String json(ReportInput input, long maxBytes) {
    ShownLists shown = ShownLists.of(input);
    ReportData report = new ReportData(maxBytes);
    report.addRun(input, shown);
    report.addRows(ReportRows.collect(input, shown, maxBytes));
    return CompactJson.whole(report.data);
  }

  private void addRun(ReportInput input, ShownLists shown) {
    List<ShownList> lists =
        input.lists().stream()
            .filter(list -> shown.hasList(list.source()))
            .sorted(Comparator.comparing(ListInfo::source))
            .map(ShownList::of)
            .toList();
    data.putPOJO("started_at", input.startedAt());
    data.putPOJO("previous_run", input.previousRun());
    data.putPOJO("lists", lists);
    data.put("hidden_lists", input.lists().size() - lists.size());
    data.putPOJO("thresholds", input.links().counts().thresholds());
    data.putPOJO("rejected_scores", input.links().counts().rejectedScores());

    List<String> warnings =
        input.warnings().stream().filter(shown::hasWarning).map(CompactJson::of).toList();
    addPlain(Section.WARNINGS, warnings, Map.of(Item.WHOLE_SECTION, (long) warnings.size()));

    // The total counts hidden decisions too, so the page can say that its download lacks some.
    List<Decision> decisions = input.links().decisions();
    addPlain(
        Section.DECISIONS,
        decisions.stream()
            .filter(row -> shown.hasParties(row.pair().leftId(), row.pair().rightId()))
            .map(ReportData::decision)
            .toList(),
        Map.of(Item.WHOLE_SECTION, (long) decisions.size()));
  }

  private void addRows(List<Kept> collected) {
    for (Section section : Section.values()) {
      if (data.has(section.label())) {
        continue;
      }
      List<Kept> kept = collected.stream().filter(row -> row.section() == section).toList();
      Map<String, Long> totals = new TreeMap<>();
      kept.forEach(row -> totals.put(row.part(), row.total()));
      if (section.isCompressed()) {
        addCompressed(section, kept.stream().map(Kept::json).toList(), totals);
      } else {
        Stream<Kept> fitting = kept.stream().filter(row -> row.bytes() <= limit(section));
        add(section, "rows", fitting.map(Kept::json).toList(), totals);
      }
    }
  }

  private void addPlain(Section section, List<String> rows, Map<String, Long> totals) {
    add(section, "rows", CompactJson.first(rows, limit(section)), totals);
  }

  /** The links may take a third of the room that is left, and the records all the rest. */
  private void addCompressed(Section section, List<String> rows, Map<String, Long> totals) {
    add(section, "blocks", List.of(), totals);
    long room = maxBytes - CompactJson.bytes(CompactJson.whole(data));
    long share = section == Section.LINKS ? room / 3 : room;
    add(section, "blocks", CompressedBlocks.of(rows, share), totals);
  }

  private void add(Section section, String key, List<String> rows, Map<String, Long> totals) {
    data.putObject(section.label())
        .putPOJO("totals", totals)
        .putRawValue(key, new RawValue(CompactJson.joined(rows)));
  }

  private long limit(Section section) {
    return section.percent() * (maxBytes / 100);
  }

  private static String decision(Decision row) {
    return CompactJson.array(
        row.pair().leftId(), row.pair().rightId(), row.verdict().label(), row.note());
  }
}
