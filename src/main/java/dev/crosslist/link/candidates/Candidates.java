package dev.crosslist.link.candidates;

import dev.crosslist.engine.Joins;
import dev.crosslist.engine.Sparks;
import dev.crosslist.link.decisions.Decision.Verdict;
import dev.crosslist.link.decisions.Rulings;
import dev.crosslist.link.entries.Entries;
import dev.crosslist.link.entries.Entry;
import dev.crosslist.link.tfidf.SimilarNames;
import dev.crosslist.link.tfidf.TfIdf;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** The pairs to compare, each with the routes that proposed it. */
public final class Candidates {
  private static final String TFIDF = "tfidf";
  private static final String DECISION = "decision";
  private static final String ALL = "all";

  private record Proposal(String usId, String route) implements Serializable {}

  private final Entries lists;
  private final JavaPairRDD<String, Proposal> proposals;

  private Candidates(Entries lists, JavaPairRDD<String, Proposal> proposals) {
    this.lists = lists;
    this.proposals = proposals;
  }

  /** The main route: birth-year blocking and TF-IDF. */
  public static Candidates withSimilarNames(Entries lists, SimilarNames similarNames, TfIdf tfIdf) {
    return new Candidates(
        lists, similarNames.between(lists, tfIdf).mapValues(usId -> new Proposal(usId, TFIDF)));
  }

  /** Adds every {@link Route}, in one join. */
  public Candidates andSharedKeys() {
    return new Candidates(
        lists,
        proposals.union(
            Joins.shared(keys(lists.uk()), keys(lists.us()), lists.partitioner())
                .flatMapToPair(key -> pairs(key.key(), key.few(), key.many()))));
  }

  /** Adds the pairs that were decided to be the same, and drops those decided to be different. */
  public Candidates obeying(Rulings rulings) {
    if (rulings.byPair().isEmpty()) {
      return this;
    }
    JavaPairRDD<String, Proposal> decided =
        Sparks.context(lists.uk().keys())
            .parallelize(new ArrayList<>(rulings.pairs(Verdict.SAME)), 1)
            .mapToPair(pair -> new Tuple2<>(pair.uk(), new Proposal(pair.us(), DECISION)));
    return new Candidates(
        lists,
        proposals
            .filter(pair -> !rulings.says(Verdict.DIFFERENT, pair._1(), pair._2().usId))
            .union(decided));
  }

  /** Brings each UK party's proposals together, once for all that follows. */
  public Gathered gather() {
    return new Gathered(lists, Joins.group(proposals, lists.partitioner()).mapValues(HashSet::new));
  }

  /** Candidates without repeats. */
  public static final class Gathered {
    private final Entries lists;
    private final JavaPairRDD<String, Set<Proposal>> byUkId;

    private Gathered(Entries lists, JavaPairRDD<String, Set<Proposal>> byUkId) {
      this.lists = lists;
      this.byUkId = byUkId;
    }

    public JavaRDD<Entries.Meeting> meetings() {
      return lists.meet(byUkId.mapValues(Candidates::usIds));
    }

    /** The pairs of each route, and under "all" those of any. */
    public Map<String, Long> counts() {
      return Sparks.countFew(
          byUkId
              .values()
              .flatMap(
                  some ->
                      Stream.concat(
                              some.stream().map(Proposal::route),
                              usIds(some).stream().map(id -> ALL))
                          .iterator()));
    }
  }

  private static List<String> usIds(Set<Proposal> proposals) {
    return proposals.stream().map(Proposal::usId).distinct().toList();
  }

  /** A key starts with its route's number. */
  private static JavaPairRDD<String, String> keys(JavaPairRDD<String, Entry> list) {
    return list.flatMapToPair(
        entry -> {
          List<Tuple2<String, String>> keys = new ArrayList<>();
          for (Route route : Route.values()) {
            route
                .keys(entry._2())
                .forEach(key -> keys.add(new Tuple2<>(route.ordinal() + key, entry._1())));
          }
          return keys.iterator();
        });
  }

  private static Iterator<Tuple2<String, Proposal>> pairs(
      String key, List<String> ukIds, List<String> usIds) {
    Route route = Route.values()[key.charAt(0) - '0'];
    List<Tuple2<String, Proposal>> pairs = new ArrayList<>();
    if ((long) ukIds.size() * usIds.size() <= route.mostPairs) {
      ukIds.forEach(
          ukId ->
              usIds.forEach(
                  usId -> pairs.add(new Tuple2<>(ukId, new Proposal(usId, route.label())))));
    }
    return pairs.iterator();
  }
}
