package dev.crosslist.link.entities;

import dev.crosslist.link.entities.PreviousRunMatcher.IdHistory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;

/** Gives each cluster its entity id: an inherited one where it can, else a new one. */
final class EntityIds {
  private static final int HEX_DIGITS = 12;

  record Issued(String entityId, Instant since) {}

  private record Claim(Issued id, int cluster, boolean byWatchlist) {}

  private EntityIds() {}

  /**
   * Returns the ids by party id. In a merge the older id wins, and in a split the first cluster
   * keeps it. A watchlist entry's id counts last. No new id is among the {@code retired} ones.
   */
  static Map<String, Issued> assign(
      List<List<Node>> clusters,
      Map<String, IdHistory> histories,
      Set<String> retired,
      Instant now) {
    Map<Integer, Issued> inherited = inherit(clusters, histories);
    Set<String> taken = new HashSet<>(retired);
    Map<String, Issued> byParty = new HashMap<>();
    for (int i = 0; i < clusters.size(); i++) {
      List<Node> cluster = clusters.get(i);
      Issued id =
          inherited.computeIfAbsent(
              i, unused -> new Issued(fresh(cluster.get(0).anchor(), taken), now));
      cluster.forEach(member -> byParty.put(member.partyId(), id));
    }
    return byParty;
  }

  private static Map<Integer, Issued> inherit(
      List<List<Node>> clusters, Map<String, IdHistory> histories) {
    List<Claim> claims = new ArrayList<>();
    for (int i = 0; i < clusters.size(); i++) {
      for (Node member : clusters.get(i)) {
        IdHistory history = histories.get(member.partyId());
        if (history != null) {
          claims.add(
              new Claim(
                  new Issued(history.entityId(), history.entitySince()), i, member.onWatchlist()));
        }
      }
    }
    claims.sort(Comparator.comparing(Claim::byWatchlist).thenComparing(claim -> claim.id.since));
    Map<Integer, Issued> inherited = new HashMap<>();
    Set<String> granted = new HashSet<>();
    for (Claim claim : claims) {
      if (!inherited.containsKey(claim.cluster) && granted.add(claim.id.entityId)) {
        inherited.put(claim.cluster, claim.id);
      }
    }
    return inherited;
  }

  private static String fresh(String anchor, Set<String> taken) {
    for (String seed = anchor; ; seed += "+") {
      String id = "E-" + DigestUtils.sha256Hex(seed).substring(0, HEX_DIGITS);
      if (taken.add(id)) {
        return id;
      }
    }
  }
}
