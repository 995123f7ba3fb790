package dev.crosslist.compare;

import dev.crosslist.files.WordTable;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.names.PhoneticKey;
import dev.crosslist.party.Countries;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The distinctive words of a short text such as an address or a post, spelling aside. */
record Terms(String text, Set<String> keys) {
  private static final Set<String> STOP_WORDS = WordTable.words(Terms.class, "stop-words.txt");

  /** Endings differ between "Pushkin Street" and "Ulitsa Pushkina", so only this much counts. */
  private static final int LEADING_SOUNDS = 3;

  static Terms of(String text) {
    Set<String> keys = new HashSet<>();
    for (String word : NameCleaner.words(text)) {
      if (Character.isDigit(word.charAt(0))) {
        keys.add(word);
      } else if (word.length() > 2 && !STOP_WORDS.contains(word)) {
        String sound = PhoneticKey.of(word);
        keys.add(sound.length() < 3 ? word : StringUtils.left(sound, LEADING_SOUNDS));
      }
    }
    return new Terms(text, keys);
  }

  /** A place without its country, which too many share. */
  static Terms ofPlace(String text) {
    String local =
        Arrays.stream(StringUtils.split(text, ",()"))
            .filter(part -> Countries.named(part).isEmpty())
            .collect(Collectors.joining(" "));
    return new Terms(text, of(local).keys);
  }

  boolean isPresent() {
    return !keys.isEmpty();
  }

  Terms and(Terms other) {
    Set<String> both = new HashSet<>(keys);
    both.addAll(other.keys);
    return new Terms(text, both);
  }

  /** The numbers stay, as a town's field may hold the postcode. */
  Terms withoutWordsOf(Terms other) {
    Set<String> rest = new HashSet<>(keys);
    rest.removeIf(key -> other.keys.contains(key) && !Character.isDigit(key.charAt(0)));
    return new Terms(text, rest);
  }

  int shared(Terms other) {
    int shared = 0;
    for (String key : keys) {
      shared += other.keys.contains(key) ? 1 : 0;
    }
    return shared;
  }

  double shareIn(Terms other) {
    return shared(other) / (double) Math.max(1, keys.size());
  }

  /** The share of the shorter text that the longer holds too. */
  double overlap(Terms other) {
    return shared(other) / (double) Math.max(1, Math.min(keys.size(), other.keys.size()));
  }
}
