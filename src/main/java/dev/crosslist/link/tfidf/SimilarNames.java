package dev.crosslist.link.tfidf;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.YearRange;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Every pair of like type that blocking keeps and whose names reach a cosine.
 *
 * <p>From the rarest feature that two vectors share, their cosine is at most the product of the
 * lengths that they have left (Bayardo et al., 2007). So a name is indexed only under its rarest
 * features, and compared only with names under them that can still reach the threshold.
 *
 * @param maxPartners how many of the closest names on one list a name keeps under one feature
 */
public record SimilarNames(double threshold, BirthYearBlocking blocking, int maxPartners)
    implements Serializable {
  private record Names(
      String partyId, PartyType entityType, List<YearRange> birthYears, List<List<String>> words) {}

  /** The key is the party's type and one feature. */
  private record Indexed(int key, @Serialized Posting posting) {}

  private record Posting(
      String partyId, List<YearRange> birthYears, UnitVector vector, double lengthLeft)
      implements Serializable {}

  private record Partner(Posting posting, double cosine) {}

  /** Among equal names, one whose birth year agrees is likelier than one that has none. */
  private static final Comparator<Partner> CLOSEST_FIRST =
      Comparator.comparingDouble((Partner partner) -> -partner.cosine)
          .thenComparing(partner -> partner.posting.birthYears.isEmpty())
          .thenComparing(partner -> partner.posting.partyId);

  /** Keeps all pairs, as brute force would. */
  public static SimilarNames all(double threshold, BirthYearBlocking blocking) {
    return new SimilarNames(threshold, blocking, Integer.MAX_VALUE);
  }

  /** Returns rows of {@link PairId}, with each pair at least once. */
  public Dataset<Row> pairs(Dataset<Row> parties, TfIdf tfIdf) {
    Dataset<Row> index =
        Frames.flatMap(parties, Names.class, Indexed.class, party -> postings(party, tfIdf));
    return Frames.flatMapGroups(index, col("key"), Indexed.class, PairId.class, this::pairs);
  }

  private List<Indexed> postings(Names party, TfIdf tfIdf) {
    List<Indexed> postings = new ArrayList<>();
    for (List<String> words : party.words) {
      UnitVector name = tfIdf.vector(words);
      for (int i = 0; i < name.features().length && canReach(name.lengthFrom(i)); i++) {
        int key = party.entityType.ordinal() << 24 | name.features()[i];
        postings.add(
            new Indexed(
                key, new Posting(party.partyId, party.birthYears, name, name.lengthFrom(i))));
      }
    }
    return postings;
  }

  private List<PairId> pairs(List<Indexed> block) {
    TreeMap<String, List<Posting>> bySource =
        block.stream()
            .map(Indexed::posting)
            .sorted(Comparator.comparingDouble(posting -> -posting.lengthLeft))
            .collect(
                Collectors.groupingBy(
                    posting -> Party.sourceOf(posting.partyId), TreeMap::new, Collectors.toList()));
    List<PairId> pairs = new ArrayList<>();
    bySource.forEach(
        (source, left) -> {
          for (List<Posting> right : bySource.tailMap(source, false).values()) {
            left.forEach(one -> partners(one, right).forEach(pairs::add));
          }
        });
    return pairs;
  }

  private Stream<PairId> partners(Posting one, List<Posting> longestFirst) {
    PriorityQueue<Partner> closest = new PriorityQueue<>(CLOSEST_FIRST.reversed());
    for (Posting other : longestFirst) {
      if (!canReach(one.lengthLeft * other.lengthLeft)) {
        break;
      }
      double cosine = one.vector.cosine(other.vector);
      if (cosine >= threshold && blocking.keeps(one.birthYears, other.birthYears)) {
        Partner partner = new Partner(other, cosine);
        if (closest.size() < maxPartners) {
          closest.add(partner);
        } else if (CLOSEST_FIRST.compare(partner, closest.element()) < 0) {
          closest.remove();
          closest.add(partner);
        }
      }
    }
    return closest.stream().map(partner -> new PairId(one.partyId, partner.posting.partyId));
  }

  private boolean canReach(double bound) {
    return bound >= threshold - UnitVector.PRECISION;
  }
}
