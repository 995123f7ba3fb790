package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.bulk.Workplace;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.RandomParties;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After random changes to the lists, the entities and the customers, a folder with a past finds
 * what a fresh one finds, and its history adds up to the fresh one's.
 */
class RandomWeeksTest {
  private static final long SEED = Long.getLong("seed", 16);
  private static final int WEEKS = 2;

  private final Random random = new Random(SEED);
  private final RandomParties invented = new RandomParties(SEED);
  private final List<List<String>> customers = new ArrayList<>();
  private final Map<String, String> entityIds = new HashMap<>();

  @Test
  void earlierRunsChangeNoHit(@TempDir Path folder) throws IOException {
    List<Party> parties = invented.parties(120);
    List<Party> listed = parties.subList(0, 80);
    while (customers.size() < 2500) {
      customers.add(customer("C" + customers.size(), parties));
    }
    Workplace place = publish(listed, folder);
    place.monitor(input(place), place.out(), null);

    for (int week = 0; week < WEEKS; week++) {
      Path decisions = place.decide(randomVerdicts(), folder.resolve("decisions.csv"));
      listed = invented.amended(listed, 12);
      listed.addAll(parties.subList(80 + 20 * week, 100 + 20 * week));
      publish(listed, folder);
      changeCustomers(parties);
      Workplace fresh = new Workplace(folder.resolve("week-" + week));
      ScreeningRecord later = place.monitor(input(place), place.out(), decisions);
      ScreeningRecord first = place.monitor(input(place), fresh.out(), null);

      assertThat(later.alertCounts().byStatus().values()).allMatch(count -> count > 0);
      assertThat(later.counts()).isEqualTo(first.counts());
      assertThat(later.warnings()).containsAll(first.warnings());
      for (String file : List.of("hits.csv", "discounted.csv", "unscreened.csv")) {
        assertThat(place.out().resolve(file)).hasSameBinaryContentAs(fresh.out().resolve(file));
      }
      assertThat(liveAlerts(place)).containsAll(liveAlerts(fresh));
      assertThat(currentRows(place)).containsExactlyInAnyOrderElementsOf(currentRows(fresh));
    }
  }

  /** Some parties are given another's entity, or a fresh one, so entities merge and split. */
  private Workplace publish(List<Party> parties, Path folder) throws IOException {
    List<LinkedParty> linked = new ArrayList<>();
    for (Party party : parties) {
      if (!entityIds.containsKey(party.partyId()) || random.nextInt(10) == 0) {
        entityIds.put(party.partyId(), "E-" + random.nextInt(150));
      }
      linked.add(LinkedParty.of(party, List.of(), entityIds.get(party.partyId()), Instant.EPOCH));
    }
    return Workplace.in(folder, linked, Instant.now());
  }

  private void changeCustomers(List<Party> parties) {
    Collections.shuffle(customers, random);
    for (int i = 0; i < 30; i++) {
      customers.remove(customers.size() - 1);
      customers.set(i, customer(customers.get(i).get(0), parties));
      customers.add(100, customer("C" + random.nextInt(4000), parties));
    }
    // The date then fills so much of its column that it counts as unknown, also in unchanged rows.
    customers.subList(200, 240).forEach(row -> row.set(2, "1980-05-05"));
  }

  /** A few have no key or no name. */
  private List<String> customer(String key, List<Party> parties) {
    Map<String, String> fields = invented.customerLike(parties);
    String born = "19%d-05-05".formatted(50 + random.nextInt(50));
    return Arrays.asList(
        random.nextInt(50) == 0 ? "" : key,
        random.nextInt(50) == 0 ? "" : fields.get("name"),
        fields.getOrDefault("birth_date", born),
        random.nextInt(10) == 0 ? "ZZ123456" : "",
        fields.getOrDefault("id", ""));
  }

  private Map<String, String> randomVerdicts() {
    Map<String, String> verdicts = new HashMap<>();
    for (int i = 0; i < 800; i++) {
      verdicts.put("C" + random.nextInt(2500), random.nextInt(4) == 0 ? "confirmed" : "cleared");
    }
    return verdicts;
  }

  private Path input(Workplace place) throws IOException {
    return place.csv(
        customers.stream()
            .map(CsvOutput::line)
            .collect(Collectors.joining("", "key,name,dob,passport_number,id_number\n", "")));
  }

  private static List<String> liveAlerts(Workplace place) throws IOException {
    return place.read("alerts.csv", "status", "customer_key", "party_ids", "reason").stream()
        .filter(alert -> !alert.startsWith("closed"))
        .map(alert -> alert.substring(alert.indexOf('|')))
        .toList();
  }

  /** Each row of the history that has not been removed, with its sum. */
  private static List<String> currentRows(Workplace place) {
    Map<String, Integer> sums = new HashMap<>();
    for (Row row : place.table("customer_history").collectAsList()) {
      sums.merge(
          row.getAs("customer_key") + " " + row.getAs("digest") + " " + row.getAs("screened"),
          row.getAs("change").equals("added") ? 1 : -1,
          Integer::sum);
    }
    sums.values().removeIf(sum -> sum == 0);
    return sums.entrySet().stream().map(Object::toString).toList();
  }
}
