package dev.crosslist.publish.tables;

import dev.crosslist.files.CsvOutput;
import dev.crosslist.link.Match;
import dev.crosslist.storage.Location;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The scalar columns of pairs as one CSV file, in order of their ids.
 *
 * <p>Spreadsheets need a byte-order mark to read UTF-8, but plain CSV readers take it for part of
 * the first header. So the first column only repeats the two ids, and no program needs it.
 */
public enum MatchCsv {
  MATCHES("matches.csv"),
  REVIEW("review.csv", "decision", "note");

  private static final List<String> HEADER =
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

  private final String file;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> toFillIn;

  MatchCsv(String file, String... toFillIn) {
    this.file = file;
    this.toFillIn = List.of(toFillIn);
  }

  public String file() {
    return file;
  }

  /** One task sorts and streams the lines, so they never gather on the driver. */
  public void write(JavaRDD<Match> pairs, Location folder) {
    Location target = folder.resolve(file);
    pairs
        .mapToPair(pair -> new Tuple2<>(sortKey(pair), line(pair)))
        .repartitionAndSortWithinPartitions(new HashPartitioner(1))
        .foreachPartition(
            lines -> {
              try (Writer out = target.writer()) {
                out.write(CsvOutput.BYTE_ORDER_MARK);
                out.write(
                    CsvOutput.line(Stream.concat(HEADER.stream(), toFillIn.stream()).toList()));
                while (lines.hasNext()) {
                  out.write(lines.next()._2());
                }
              }
            });
  }

  private static String sortKey(Match pair) {
    return String.format(Locale.ROOT, "%s %019d", pair.ukId(), pair.usId());
  }

  private String line(Match pair) {
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.asList(
                pair.ukPartyId() + " " + pair.usPartyId(),
                pair.ukId(),
                pair.usId(),
                pair.entityType().label(),
                pair.fullnameSimilarity(),
                pair.ukGroupId(),
                pair.ukName(),
                pair.usName(),
                pair.score(),
                pair.reason()));
    cells.addAll(Collections.nCopies(toFillIn.size(), ""));
    return CsvOutput.line(cells);
  }
}
