package dev.crosslist.names;

import static dev.crosslist.names.NameMatcher.ALERT_THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.names.NamePair.Check;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Listing;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every pair gets the right answer from every check, but for exactly the known misses. */
class NamePairsTest {
  private static final NameMatcher MATCHER = NameMatcher.shipped();

  static Stream<NamePair> same() {
    return NamePair.inBothOrders("same.txt");
  }

  static Stream<NamePair> different() {
    return NamePair.inBothOrders("different.txt");
  }

  @ParameterizedTest
  @MethodSource("same")
  void alertsOnAnotherFormOfTheName(NamePair pair) {
    assertThat(Stream.of(Check.values()).filter(check -> !matches(check, pair)))
        .as("the checks that miss %s, against known-misses.txt", pair)
        .containsExactlyInAnyOrderElementsOf(pair.knownMisses());
  }

  @ParameterizedTest
  @MethodSource("different")
  void staysQuietOnAnotherName(NamePair pair) {
    assertThat(Stream.of(Check.values()).filter(check -> matches(check, pair)))
        .as("the checks that match %s, against known-misses.txt", pair)
        .containsExactlyInAnyOrderElementsOf(pair.knownMisses());
  }

  @Test
  void everyKnownMissIsStillTested() {
    assertThat(Stream.concat(same(), different())).containsAll(NamePair.KNOWN_MISSES.keySet());
  }

  private static boolean matches(Check check, NamePair pair) {
    ParsedName listed = ParsedName.of(pair.listed(), pair.kind());
    ParsedName query = ParsedName.of(pair.query(), pair.kind());
    return switch (check) {
      case SCORE -> MATCHER.compare(listed, query).score() >= ALERT_THRESHOLD;
      case ALERTS -> !screener(pair).alerts(Query.named(pair.query())).isEmpty();
      case SCREEN ->
          screener(pair).screen(Query.named(pair.query())).hits().stream().anyMatch(Hit::isMatch);
      case COMPARE -> MATCHER.pairScore(MATCHER.compareEitherWay(listed, query)) >= ALERT_THRESHOLD;
    };
  }

  private static Screener screener(NamePair pair) {
    Invented party =
        switch (pair.kind()) {
          case PERSON -> Invented.person(pair.listed());
          case ORGANISATION -> Invented.company(pair.listed());
          case VESSEL -> Invented.ship(pair.listed());
        };
    return new Screener(List.of(Listing.entry(party.as("US-1"))), ALERT_THRESHOLD);
  }
}
