package dev.crosslist.screen.document;

import dev.crosslist.files.WordTable;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.Countries;
import java.time.ZoneId;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Countries, states and large cities. Firms and ships bear their names, but a text means the place.
 */
final class Places {
  private static final Set<String> NAMES =
      Stream.concat(
              WordTable.words(Places.class, "places.txt").stream(),
              ZoneId.getAvailableZoneIds().stream()
                  .map(zone -> StringUtils.substringAfterLast(zone, '/')))
          .map(name -> String.join("", NameCleaner.words(name)))
          .collect(Collectors.toUnmodifiableSet());

  private Places() {}

  static boolean isNamedBy(Span span) {
    Stream<TextWord> words = span.words().stream().dropWhile(word -> word.is(Cue.FILLER));
    return NAMES.contains(words.map(TextWord::folded).collect(Collectors.joining()))
        || Countries.named(span.text()).isPresent();
  }
}
