package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Folders;
import dev.crosslist.Script;
import dev.crosslist.bulk.Workplace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Weeks that would close confirmed alerts, from the command line. */
class GuardedScreeningTest {
  private static final String KEYED = "--key-column=key";
  private static final String CUSTOMERS =
      """
      key,dob,name
      011,,Ann Lee
      12,,NS Alder
      13,,Bo Lind
      14,,Cy Korn
      15,1962-11-23,Ilya Dornov
      """;

  @TempDir Path folder;
  private Workplace place;

  @Test
  void holdsBackABadWeekAndNamesTheConfirmedAlertsThatClose() throws IOException {
    place = Workplace.in(folder);
    screen(CUSTOMERS, KEYED).succeeded();
    String alert = place.read("alerts.csv", "customer_key", "alert_id").get(1).replace("15|", "");
    String named = "confirmed alert " + alert + " (customer 15, Ilya Dornov, on US-1): ";
    place.decide(Map.of("15", "confirmed"), place.out().resolve("alerts.csv"));
    Map<String, String> before = Folders.checksums(place.out());

    assertThat(heldBack(cutAfter("\n15,19"), KEYED)).contains("line 6: the file ends inside");
    assertThat(heldBack(cutAfter("Ilya Do"), KEYED))
        .contains("line 6: the file seems to be cut", named + "the customer no longer matches");
    assertThat(heldBack(cutAfter("Cy K"), KEYED)).contains("line 5: the file seems to be cut");
    assertThat(heldBack("key,dob,name\n", KEYED)).contains("no rows", named + "the customer left");
    assertThat(heldBack(CUSTOMERS.replace("011,", "11.0,"), KEYED))
        .contains("from \"011\" to \"11.0\"");
    assertThat(heldBack(CUSTOMERS.replace("15,", "C-15,"), KEYED))
        .contains("from \"15\" to \"C-15\"", named);
    Workplace.in(folder, Workplace.PARTIES.subList(1, 4), Instant.now().minusSeconds(86_400));
    assertThat(heldBack(CUSTOMERS, KEYED)).contains("older", named + "the party was delisted");
    assertThat(Folders.checksums(place.out())).isEqualTo(before);

    Script.Result forced = screen(CUSTOMERS, KEYED, "--force").succeeded();
    assertThat(forced.err()).contains("Overridden by --force: The lists", "closed the " + named);
    assertThat(forced.out()).contains("Closed      1 of the confirmed alerts");
    assertThat(place.out().resolve("screening.json")).content().contains(named);

    String ordinary = CUSTOMERS.replace("12,,NS Alder\n", "") + "16,,Di Varn";
    assertThat(screen(ordinary, KEYED).succeeded().err()).doesNotContain("Warning");
  }

  @Test
  void knowsTheCustomerOfACutRowWithoutAKey() throws IOException {
    place = Workplace.in(folder);
    screen(CUSTOMERS.strip()).succeeded();

    assertThat(heldBack(cutAfter("Ilya D"))).contains("line 6: the file seems to be cut");
  }

  private static String cutAfter(String text) {
    return CUSTOMERS.substring(0, CUSTOMERS.indexOf(text) + text.length());
  }

  private String heldBack(String customers, String... flags) throws IOException {
    Script.Result result = screen(customers, flags);
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(result.err()).contains("--force").doesNotContain("closed the confirmed");
    return result.err();
  }

  private Script.Result screen(String customers, String... flags) throws IOException {
    List<Object> words = new ArrayList<>(List.of("screen-file", "--from", place.run()));
    words.addAll(List.of("--input", place.csv(customers), "--out", place.out()));
    words.addAll(List.of(flags));
    return Runs.command(words.toArray());
  }
}
