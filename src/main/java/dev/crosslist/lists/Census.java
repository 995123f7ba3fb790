package dev.crosslist.lists;

import dev.crosslist.engine.Sparks;
import dev.crosslist.files.BadInputException;
import dev.crosslist.party.Party;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaPairRDD;

/** Counts a list's parties, and makes sure that no id stands for two of them. */
final class Census {
  private Census() {}

  /** The parties must be partitioned by their ids. */
  static Map<String, Long> byType(JavaPairRDD<String, Party> parties, String file) {
    return new TreeMap<>(
        Sparks.countFew(parties.values().mapPartitions(some -> types(some, file))));
  }

  private static Iterator<String> types(Iterator<Party> parties, String file) {
    Set<String> ids = new HashSet<>();
    return Streams.of(parties)
        .map(
            party -> {
              if (!ids.add(party.partyId())) {
                throw new BadInputException(file, "two records have the id " + party.partyId());
              }
              return party.entityType().label();
            })
        .iterator();
  }
}
