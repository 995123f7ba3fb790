package dev.crosslist.link;

import dev.crosslist.compare.Comparison;
import dev.crosslist.compare.Findings;
import dev.crosslist.compare.Profile;
import dev.crosslist.link.entries.Entries;
import dev.crosslist.link.entries.Entry;
import dev.crosslist.names.NameMatcher;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;

/** A candidate pair and what its comparison found. It lives within one task. */
public record Compared(Entry uk, Entry us, Findings findings) {
  public static JavaRDD<Compared> all(JavaRDD<Entries.Meeting> candidates) {
    return candidates.mapPartitions(
        meetings -> compare(meetings, new Comparison(NameMatcher.shipped())));
  }

  private static Iterator<Compared> compare(
      Iterator<Entries.Meeting> meetings, Comparison comparison) {
    Map<String, Profile> usProfiles = new HashMap<>();
    return Streams.of(meetings)
        .flatMap(
            meeting -> {
              Profile uk = profile(meeting.uk());
              return meeting.us().stream()
                  .map(
                      us ->
                          new Compared(
                              meeting.uk(),
                              us,
                              comparison.between(
                                  uk,
                                  usProfiles.computeIfAbsent(
                                      us.party().partyId(), id -> profile(us)))));
            })
        .iterator();
  }

  private static Profile profile(Entry entry) {
    return new Profile(entry.party(), entry.names());
  }
}
