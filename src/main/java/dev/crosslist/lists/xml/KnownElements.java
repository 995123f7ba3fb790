package dev.crosslist.lists.xml;

import dev.crosslist.files.WordTable;
import dev.crosslist.lists.Notes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The elements that a reader knows, so that any other is counted rather than passed over. */
public final class KnownElements {
  private final Map<String, Set<String>> children = new HashMap<>();

  /** Each line of the resource holds parents, a bar, and their children. */
  public KnownElements(Class<?> beside, String resource) {
    for (List<String> row : WordTable.rows(beside, resource)) {
      for (String parent : row.get(0).split(" +", -1)) {
        children
            .computeIfAbsent(parent, unused -> new HashSet<>())
            .addAll(List.of(row.get(1).split(" +", -1)));
      }
    }
  }

  public void countStrangers(Element parent, Notes notes) {
    Set<String> known = children.getOrDefault(parent.name(), Set.of());
    for (Element child : parent.children()) {
      if (known.contains(child.name())) {
        countStrangers(child, notes);
      } else {
        notes.count(Notes.UNKNOWN_ELEMENT, parent.name() + "/" + child.name());
      }
    }
  }
}
