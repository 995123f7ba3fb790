package dev.crosslist.lists.xml;

import dev.crosslist.files.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element under its local name, with tidied text. */
public record Element(
    String name,
    long line,
    Map<String, String> attributes,
    @Nullable String text,
    List<Element> children) {

  /** The elements at the end of a path of nested names. */
  public List<Element> all(String... path) {
    List<Element> found = new ArrayList<>();
    collect(path, 0, found);
    return found;
  }

  public Optional<Element> first(String... path) {
    return all(path).stream().findFirst();
  }

  /** The text of the first element at the end of a path. */
  public @Nullable String text(String child, String... below) {
    return first(child).flatMap(top -> top.first(below)).map(Element::text).orElse(null);
  }

  public @Nullable String attribute(String attribute) {
    return attributes.get(attribute);
  }

  /** The tidied attribute, or null where it is absent or blank. */
  public @Nullable String value(String attribute) {
    return Text.tidy(attributes.get(attribute));
  }

  /** The texts of the elements at the end of a path, without the empty ones. */
  public List<String> texts(String... path) {
    return all(path).stream().map(Element::text).filter(Objects::nonNull).toList();
  }

  /** Whether a child or an attribute of this name says "true". */
  public boolean is(String flag) {
    String value = attributes.containsKey(flag) ? attributes.get(flag) : text(flag);
    return "true".equalsIgnoreCase(value) || "1".equals(value);
  }

  /** Every attribute and text in and below it, for a rejection. */
  public String allValues() {
    return values().filter(value -> !value.isEmpty()).collect(Collectors.joining(" | "));
  }

  private Stream<String> values() {
    return Stream.of(
            new TreeMap<>(attributes).values().stream(),
            Stream.ofNullable(text),
            children.stream().flatMap(Element::values))
        .flatMap(part -> part);
  }

  private void collect(String[] path, int depth, List<Element> found) {
    if (depth == path.length) {
      found.add(this);
      return;
    }
    for (Element child : children) {
      if (child.name.equals(path[depth])) {
        child.collect(path, depth + 1, found);
      }
    }
  }
}
