package dev.crosslist.link.entities;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Disjoint sets of party ids, with union by size. */
public final class UnionFind {
  private final Map<String, Set<String>> byId = new HashMap<>();

  /** An id that was never joined is a set of its own. */
  public Set<String> find(String id) {
    return byId.computeIfAbsent(id, alone -> new HashSet<>(Set.of(alone)));
  }

  public void union(String one, String other) {
    if (find(one).size() < find(other).size()) {
      union(other, one);
    } else if (!find(one).contains(other)) {
      Set<String> larger = find(one);
      for (String id : find(other)) {
        larger.add(id);
        byId.put(id, larger);
      }
    }
  }
}
