package dev.crosslist.party;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A value of a fixed vocabulary, published under its label. */
public interface Labelled {
  /** As an enum gives it. */
  String name();

  default String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The constant with this label, in any case. */
  static <T extends Labelled> Optional<T> find(T[] constants, String label) {
    return Arrays.stream(constants).filter(c -> c.label().equalsIgnoreCase(label)).findFirst();
  }
}
