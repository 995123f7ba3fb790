package dev.crosslist.screen;

import static dev.crosslist.screen.Listing.query;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Detail;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChangeFilterTest {
  @Test
  void passesEveryQueryThatGainsAHit() {
    int gained = 0;
    int rejected = 0;
    for (int seed = 0; seed < 25; seed++) {
      RandomParties random = new RandomParties(seed);
      List<Party> before = random.parties(60);
      List<Party> after = random.amended(before, 6);
      Screener earlier = screener(before);
      Screener today = screener(after);
      ChangeFilter filter = new ChangeFilter(entries(before), today);
      for (int i = 0; i < 400; i++) {
        Map<String, String> customer = random.customerLike(i % 2 == 0 ? before : after);
        Query query = Query.parse(customer::get);
        if (earlier.alertsAndDiscounted(query).isEmpty()) {
          boolean gains = !today.alertsAndDiscounted(query).isEmpty();
          boolean passes = filter.test(query);
          assertThat(passes || !gains).as("seed %d: %s", seed, customer).isTrue();
          gained += gains ? 1 : 0;
          rejected += passes ? 0 : 1;
        }
      }
    }
    assertThat(gained).isGreaterThan(100);
    assertThat(rejected).isGreaterThan(1000);
  }

  @Test
  void aNewWordLetsAnUnchangedPartyBeFound() {
    Party listed = Invented.company("Kelmorin Trading").us(1);
    Party other = Invented.company("Zorvan Bank").us(2);

    assertGainsOnUnchangedParty(
        List.of(listed), List.of(listed, other), query("Kelmorinbank Trading"));
  }

  @Test
  void aRemovedPageLetsItsSiteBeFound() {
    Party site = Invented.company("Volnatek").detail(Detail.WEBSITE, "volnatek.example").us(1);
    Party page =
        Invented.person("Ilya DORNOV").detail(Detail.WEBSITE, "volnatek.example/dornov").us(2);
    Query query = query("Ann Lee", "id", "volnatek.example/dornov");

    assertThat(screener(List.of(site, page)).alerts(query))
        .map(Hit::partyId)
        .containsExactly("US-2");
    assertThat(screener(List.of(site)).alerts(query)).map(Hit::partyId).containsExactly("US-1");
    assertThat(new ChangeFilter(entries(List.of(site, page)), screener(List.of(site))).test(query))
        .isTrue();
  }

  private static void assertGainsOnUnchangedParty(
      List<Party> before, List<Party> after, Query query) {
    assertThat(screener(before).alertsAndDiscounted(query)).isEmpty();
    assertThat(screener(after).alertsAndDiscounted(query))
        .map(Hit::partyId)
        .containsExactly("US-1");
    assertThat(new ChangeFilter(entries(before), screener(after)).test(query)).isTrue();
  }

  private static Screener screener(List<Party> parties) {
    return new Screener(entries(parties), NameMatcher.ALERT_THRESHOLD);
  }

  private static List<LinkedParty> entries(List<Party> parties) {
    return parties.stream().map(Listing::entry).toList();
  }
}
