package dev.crosslist.publish.tables;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;

import dev.crosslist.compare.Evidence;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.YearRange;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code matches} or {@code review}: the view of {@code links} between the UK and US
 * lists.
 */
public record Match(
    String ukId,
    long usId,
    PartyType entityType,
    List<String> ukBirthYears,
    List<List<String>> usBirthYearRanges,
    double fullnameSimilarity,
    List<String> fullNameUk,
    List<String> fullNameUs,
    @Nullable Long ukGroupId,
    String ukName,
    String usName,
    double score,
    String reason,
    List<UkUsEvidence> evidence) {
  /** {@link Evidence} under this view's column names. */
  public record UkUsEvidence(
      String field, @Nullable String ukValue, @Nullable String usValue, double weight) {}

  /** Takes rows of {@link ScoredPair}. Empty where either list is absent. */
  public static Dataset<Row> rows(Dataset<Row> pairs, Outcome outcome) {
    return Frames.map(select(pairs, outcome), ScoredPair.class, Match.class, Match::of);
  }

  /** The rows of {@link ScoredPair} that the view holds. */
  public static Dataset<Row> select(Dataset<Row> pairs, Outcome outcome) {
    return pairs.where(
        col("outcome")
            .equalTo(outcome.label())
            .and(col("left_id").startsWith(Party.UK + "-"))
            .and(col("right_id").startsWith(Party.US + "-")));
  }

  /** The view's ids, score and reason under the column names of {@code links}. */
  public static Dataset<Row> asLinks(Dataset<Row> matches, Outcome outcome) {
    return matches.select(
        concat(lit(Party.UK + "-"), col("uk_id")).as("left_id"),
        concat(lit(Party.US + "-"), col("us_id")).as("right_id"),
        lit(outcome.label()).as("outcome"),
        col("score"),
        col("reason"));
  }

  public static Match of(ScoredPair pair) {
    ScoredPair.Side uk = pair.details().left();
    ScoredPair.Side us = pair.details().right();
    return new Match(
        StringUtils.substringAfter(pair.leftId(), '-'),
        // The id of a repeated uid has a suffix.
        Long.parseLong(StringUtils.split(pair.rightId(), '-')[1]),
        pair.entityType(),
        uk.birthYears().stream()
            .flatMapToInt(years -> IntStream.rangeClosed(years.from(), years.to()))
            .distinct()
            .mapToObj(Integer::toString)
            .toList(),
        us.birthYears().stream().map(YearRange::bounds).toList(),
        pair.details().nameSimilarity(),
        uk.strongNames(),
        us.strongNames(),
        uk.groupId(),
        uk.name(),
        us.name(),
        pair.score(),
        pair.reason(),
        pair.evidence().stream()
            .map(
                one ->
                    new UkUsEvidence(one.field(), one.leftValue(), one.rightValue(), one.weight()))
            .toList());
  }
}
