package dev.crosslist.link.entities;

import dev.crosslist.engine.Joins;
import dev.crosslist.engine.Sparks;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Finds each party in the previous run. A UK party's Ref may change while its Group ID stays. */
public final class Lineage {
  /** A party of either run. Only those of the previous run have an ancestry. */
  private record Entry(String partyId, @Nullable Long groupId, @Nullable Ancestry ancestry)
      implements Serializable {
    String lastingKey() {
      return groupId == null ? partyId : groupId.toString();
    }
  }

  /** An entry of the current run with the ancestry found for it, or any entry left over. */
  private record Traced(Entry entry, @Nullable Ancestry found) implements Serializable {}

  private Lineage() {}

  /** The ancestry of each party that is not new, by its present id. */
  public static JavaPairRDD<String, Ancestry> trace(
      JavaRDD<LinkedParty> previous, JavaRDD<Party> current) {
    if (previous.getNumPartitions() == 0) {
      return JavaPairRDD.fromJavaRDD(Sparks.context(current).emptyRDD());
    }
    Partitioner partitioner = Sparks.partitioner(current);
    JavaRDD<Entry> bothRuns =
        previous
            .map(Lineage::entry)
            .union(current.map(party -> new Entry(party.partyId(), party.ukGroupId(), null)));
    JavaRDD<Traced> traced =
        Joins.group(bothRuns.keyBy(Entry::lastingKey), partitioner)
            .flatMap(group -> byGroup(group._2()).iterator());
    return Joins.group(traced.keyBy(one -> one.entry.partyId), partitioner)
        .flatMapValues(sameId -> byId(sameId).stream().iterator());
  }

  private static Entry entry(LinkedParty old) {
    String id = old.party().partyId();
    return new Entry(
        id,
        old.party().ukGroupId(),
        new Ancestry(id, old.formerIds(), old.entityId(), old.entitySince()));
  }

  /** Several Refs may share a Group ID. Then those that kept their Ref pair first. */
  private static List<Traced> byGroup(List<Entry> group) {
    Map<String, Entry> before = new TreeMap<>();
    group.stream().filter(e -> e.ancestry != null).forEach(e -> before.put(e.partyId, e));
    List<Traced> traced = new ArrayList<>();
    List<Entry> renamed = new ArrayList<>();
    for (Entry now : group) {
      if (now.ancestry == null) {
        Entry same = before.remove(now.partyId);
        if (same == null) {
          renamed.add(now);
        } else {
          traced.add(new Traced(now, same.ancestry));
        }
      }
    }
    if (renamed.size() == 1 && before.size() == 1) {
      traced.add(new Traced(renamed.get(0), before.values().iterator().next().ancestry));
    } else {
      Stream.concat(renamed.stream(), before.values().stream())
          .forEach(left -> traced.add(new Traced(left, null)));
    }
    return traced;
  }

  /** Some formats omit the Group ID, and then the Ref decides. */
  private static Optional<Ancestry> byId(List<Traced> sameId) {
    boolean leftInBothRuns =
        sameId.size() == 2 && sameId.stream().anyMatch(traced -> traced.entry.groupId == null);
    return Stream.concat(
            sameId.stream().flatMap(traced -> Stream.ofNullable(traced.found)),
            sameId.stream()
                .filter(traced -> leftInBothRuns)
                .flatMap(traced -> Stream.ofNullable(traced.entry.ancestry)))
        .findFirst();
  }
}
