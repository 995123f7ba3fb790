package dev.crosslist.link.blocking;

import static org.apache.spark.sql.functions.bit_or;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.link.decisions.ResolvedDecisions;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ParsedParty;
import dev.crosslist.link.tfidf.SimilarNames;
import dev.crosslist.link.tfidf.TfIdf;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.YearRange;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.Window;

/**
 * Finds the candidate pairs: those with similar names, those that share a blocking key, and those
 * that an analyst has decided to be the same.
 */
public record Blocker(Rules rules, TfIdf tfIdf, ResolvedDecisions decisions) {
  private static final String TFIDF = "tfidf";
  private static final String DECISION = "decision";

  /** The column {@code rules} has a bit for each, as a number aggregates faster than a set. */
  private static final List<String> RULES =
      Stream.concat(
              Stream.of(BlockingRule.values()).map(BlockingRule::label), Stream.of(TFIDF, DECISION))
          .toList();

  /**
   * The blocking that a scorer needs.
   *
   * @param byKeys whether each {@link BlockingRule} applies too
   */
  public record Rules(SimilarNames similarNames, boolean byKeys) {}

  /** A {@code PartyRecord} with what blocking reads, so that its names are parsed once for that. */
  private record Prepared(
      String partyId,
      String source,
      PartyType entityType,
      List<YearRange> birthYears,
      List<List<String>> words,
      List<Key> keys,
      @Serialized Party party) {}

  private record Key(int rule, int maxPairs, long hash) {}

  private record RuleCount(int rules, long count) {}

  /** Adds the columns that {@link TfIdf#fit} and {@link #candidates} read. */
  public static Dataset<Row> prepare(Dataset<Row> parties) {
    return Frames.map(parties, PartyRecord.class, Prepared.class, row -> prepare(row.party()));
  }

  /**
   * Returns each pair once: {@code left_id}, {@code right_id} and the {@code rules} that found it.
   */
  public Dataset<Row> candidates(Dataset<Row> parties) {
    Dataset<Row> pairs =
        rules.similarNames.pairs(parties, tfIdf).withColumn("rule", lit(bitOf(TFIDF)));
    if (rules.byKeys) {
      pairs = pairs.union(sharingAKey(parties));
    }
    if (!decisions.byPair().isEmpty()) {
      SparkSession spark = parties.sparkSession();
      pairs =
          pairs
              .join(
                  Frames.of(spark, decisions.pairs(Decision.Verdict.DIFFERENT), PairId.class),
                  new String[] {"left_id", "right_id"},
                  "left_anti")
              .union(
                  Frames.of(spark, decisions.pairs(Decision.Verdict.SAME), PairId.class)
                      .withColumn("rule", lit(bitOf(DECISION))));
    }
    return pairs.groupBy("left_id", "right_id").agg(bit_or(col("rule")).as("rules"));
  }

  /** The number of candidates of each rule, and under "all" those of any. */
  public static Map<String, Long> countByRule(Dataset<Row> candidates) {
    Map<String, Long> byRule = new TreeMap<>();
    for (RuleCount row : Frames.collect(candidates.groupBy("rules").count(), RuleCount.class)) {
      byRule.merge("all", row.count, Long::sum);
      RULES.stream()
          .filter(rule -> (row.rules & bitOf(rule)) != 0)
          .forEach(rule -> byRule.merge(rule, row.count, Long::sum));
    }
    return byRule;
  }

  private static int bitOf(String rule) {
    return 1 << RULES.indexOf(rule);
  }

  /** Blocks are sized for each list, and those over the limit dropped, before any pair is made. */
  private static Dataset<Row> sharingAKey(Dataset<Row> parties) {
    Dataset<Row> blocks =
        parties
            .selectExpr("party_id", "source", "inline(keys)")
            .repartition(col("hash"))
            .withColumn("size", count("*").over(Window.partitionBy("hash", "source")))
            .where("size <= max_pairs");
    return blocks
        .as("l")
        .join(Frames.unbounded(blocks.as("r")), "hash")
        .where("l.source < r.source AND l.size * r.size <= l.max_pairs")
        .selectExpr("l.party_id AS left_id", "r.party_id AS right_id", "l.rule");
  }

  private static Prepared prepare(Party party) {
    ParsedParty parsed = ParsedParty.of(party);
    List<Key> keys = new ArrayList<>();
    for (BlockingRule rule : BlockingRule.values()) {
      for (String key : rule.keys(parsed)) {
        byte[] bytes = (rule.ordinal() + key).getBytes(StandardCharsets.UTF_8);
        keys.add(new Key(bitOf(rule.label()), rule.maxPairs, MurmurHash3.hash128x64(bytes)[0]));
      }
    }
    return new Prepared(
        party.partyId(),
        party.source(),
        party.entityType(),
        party.birthYears(),
        List.copyOf(parsed.wordsByName().values()),
        keys,
        party);
  }
}
