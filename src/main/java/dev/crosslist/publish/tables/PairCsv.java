package dev.crosslist.publish.tables;

import dev.crosslist.engine.OrderedFiles;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The scalar columns of pairs as one CSV file, in order of their ids.
 *
 * <p>Spreadsheets need a byte-order mark to read UTF-8, but plain CSV readers take it for part of
 * the first header. So the first column only repeats the two ids, and no program needs it.
 */
public enum PairCsv {
  LINKS,
  MATCHES,
  REVIEW;

  private static final List<String> LINK_COLUMNS =
      List.of(
          "pair",
          "left_id",
          "right_id",
          "left_source",
          "right_source",
          "left_name",
          "right_name",
          "entity_type",
          "outcome",
          "score",
          "reason");
  private static final List<String> MATCH_COLUMNS =
      List.of(
          "pair",
          "uk_id",
          "us_id",
          "entity_type",
          "fullname_similarity",
          "uk_group_id",
          "uk_name",
          "us_name",
          "score",
          "reason");
  private static final List<String> TO_FILL_IN = List.of("decision", "note");

  private record Line(String file, String order, String text) {}

  public String file() {
    return name().toLowerCase(Locale.ROOT) + ".csv";
  }

  /** Takes rows of {@link ScoredPair}. One task sorts and streams the lines of all three files. */
  public static void writeAll(Dataset<Row> pairs, Location folder) throws IOException {
    OrderedFiles.writeAll(
        Frames.flatMap(pairs, ScoredPair.class, Line.class, PairCsv::lines)
            .repartition(1)
            .sortWithinPartitions("order"),
        Stream.of(values()).collect(Collectors.toMap(PairCsv::file, PairCsv::header)),
        folder);
  }

  private String header() {
    List<String> columns =
        Stream.concat((this == LINKS ? LINK_COLUMNS : MATCH_COLUMNS).stream(), toFillIn().stream())
            .toList();
    return CsvOutput.BYTE_ORDER_MARK + CsvOutput.line(columns);
  }

  private static List<Line> lines(ScoredPair pair) {
    String ids = pair.leftId() + " " + pair.rightId();
    LinkRow link = LinkRow.of(pair);
    Line ofLink =
        LINKS.line(
            ids,
            ids,
            link.leftId(),
            link.rightId(),
            link.leftSource(),
            link.rightSource(),
            link.leftName(),
            link.rightName(),
            link.entityType().label(),
            link.outcome().label(),
            link.score(),
            link.reason());
    if (!pair.id().isBetween(Party.UK, Party.US)) {
      return List.of(ofLink);
    }
    Match match = Match.of(pair);
    String order = String.format(Locale.ROOT, "%s %019d", match.ukId(), match.usId());
    return List.of(
        ofLink,
        (pair.outcome() == Outcome.MATCH ? MATCHES : REVIEW)
            .line(
                order,
                ids,
                match.ukId(),
                match.usId(),
                match.entityType().label(),
                match.fullnameSimilarity(),
                match.ukGroupId(),
                match.ukName(),
                match.usName(),
                match.score(),
                match.reason()));
  }

  private Line line(String order, @Nullable Object... values) {
    List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(values));
    cells.addAll(Collections.nCopies(toFillIn().size(), ""));
    return new Line(file(), order, CsvOutput.line(cells));
  }

  private List<String> toFillIn() {
    return this == MATCHES ? List.of() : TO_FILL_IN;
  }
}
