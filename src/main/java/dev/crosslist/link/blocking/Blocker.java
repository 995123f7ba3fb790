package dev.crosslist.link.blocking;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.array_union;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_set;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.explode;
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
  private static final String ALL = "all";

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

  private record Key(BlockingRule rule, int maxPairs, long hash) {}

  private record RuleCount(String rule, long count) {}

  /** Adds the columns that {@link TfIdf#fit} and {@link #candidates} read. */
  public static Dataset<Row> prepare(Dataset<Row> parties) {
    return Frames.map(parties, PartyRecord.class, Prepared.class, row -> prepare(row.party()));
  }

  /**
   * Returns each pair once: {@code left_id}, {@code right_id} and the {@code rules} that found it.
   */
  public Dataset<Row> candidates(Dataset<Row> parties) {
    Dataset<Row> pairs = rules.similarNames.pairs(parties, tfIdf).withColumn("rule", lit(TFIDF));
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
                      .withColumn("rule", lit(DECISION)));
    }
    return pairs.groupBy("left_id", "right_id").agg(collect_set("rule").as("rules"));
  }

  /** The number of candidates of each rule, and under "all" those of any. */
  public static Map<String, Long> countByRule(Dataset<Row> candidates) {
    Dataset<Row> counts =
        candidates
            .select(explode(array_union(col("rules"), array(lit(ALL)))).as("rule"))
            .groupBy("rule")
            .count();
    Map<String, Long> byRule = new TreeMap<>();
    Frames.collect(counts, RuleCount.class).forEach(row -> byRule.put(row.rule, row.count));
    return byRule;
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
        keys.add(new Key(rule, rule.maxPairs, MurmurHash3.hash128x64(bytes)[0]));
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
