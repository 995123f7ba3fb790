package dev.crosslist.lists.xml;

import dev.crosslist.files.WordTable;
import dev.crosslist.lists.Notes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The elements that a reader knows, so that any other is counted rather than skipped. */
public final class KnownElements {
  private final Map<String, Set<String>> children = new HashMap<>();
  private final Set<String> withAttributes = new HashSet<>();

  /**
   * Each line of the resource holds parents, a bar, and their children. Attributes are checked only
   * for parents that have some among their children, written as {@code @name}.
   */
  public KnownElements(Class<?> beside, String resource) {
    for (List<String> row : WordTable.rows(beside, resource)) {
      for (String parent : row.get(0).split(" +", -1)) {
        children
            .computeIfAbsent(parent, unused -> new HashSet<>())
            .addAll(List.of(row.get(1).split(" +", -1)));
        if (row.get(1).contains("@")) {
          withAttributes.add(parent);
        }
      }
    }
  }

  public void countUnknown(Element parent, Notes notes) {
    Set<String> known = children.getOrDefault(parent.name(), Set.of());
    if (withAttributes.contains(parent.name())) {
      for (String attribute : parent.attributes().keySet()) {
        if (!known.contains("@" + attribute)) {
          notes.count("unknown attribute", parent.name() + "/@" + attribute);
        }
      }
    }
    for (Element child : parent.children()) {
      if (known.contains(child.name())) {
        countUnknown(child, notes);
      } else {
        notes.count(Notes.UNKNOWN_ELEMENT, parent.name() + "/" + child.name());
      }
    }
  }
}
