package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.bench.PublishedParties;
import dev.crosslist.bulk.Workplace;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * Follows customers through two real editions. Each is named after a listed person who is picked by
 * what happened between them, and its key starts with the status that it should reach.
 */
final class RealMonitoring {
  private static final int OF_EACH_KIND = 5;

  private final Path earlierRun;
  private final Path laterRun;
  private final Workplace place;
  private final Map<String, List<Party>> earlier;
  private final Map<String, List<Party>> later;
  private final Map<String, String> partyOfKey = new HashMap<>();
  private final StringBuilder customers = new StringBuilder("key,name\n");

  RealMonitoring(Path earlierRun, Path laterRun, Path folder) throws IOException {
    this.earlierRun = earlierRun;
    this.laterRun = laterRun;
    this.place = new Workplace(folder);
    this.earlier = entityOfEachParty(earlierRun);
    this.later = entityOfEachParty(laterRun);
  }

  void check() throws IOException {
    List<Party> unchanged =
        pick(earlier, (party, entity) -> entity.equals(later.get(party.partyId())), 3);
    add("open", unchanged.subList(0, OF_EACH_KIND));
    add("cleared", unchanged.subList(OF_EACH_KIND, 2 * OF_EACH_KIND));
    add("confirmed", unchanged.subList(2 * OF_EACH_KIND, 3 * OF_EACH_KIND));
    add(
        "reopened",
        pick(
            earlier,
            (party, entity) -> gainsBirthDate(party, entity) || joinsList(party, entity),
            1));
    add(
        "closed",
        pick(
            earlier,
            (party, entity) -> entity.size() == 1 && !later.containsKey(party.partyId()),
            1));
    add(
        "new",
        pick(
            later,
            (party, entity) -> entity.size() == 1 && !earlier.containsKey(party.partyId()),
            1));
    Path input = place.csv(customers.toString());

    screen(earlierRun, input, place.out());
    Map<String, String> first = ownAlerts("alert_id");
    Map<String, String> verdicts = new HashMap<>();
    for (String key : partyOfKey.keySet()) {
      if (key.matches("(cleared|reopened|confirmed).*")) {
        verdicts.put(key, key.startsWith("confirmed") ? "confirmed" : "cleared");
      }
    }
    String decisions =
        "--decisions=" + place.decide(verdicts, place.folder().resolve("decided.csv"));
    screen(laterRun, input, place.out(), decisions);

    assertThat(ownAlerts("status"))
        .containsOnlyKeys(partyOfKey.keySet())
        .allSatisfy((key, status) -> assertThat(key).startsWith(status));
    assertThat(ownAlerts("alert_id")).containsAllEntriesOf(first);
  }

  private boolean gainsBirthDate(Party party, List<Party> entity) {
    return later.containsKey(party.partyId())
        && !birthDates(entity).containsAll(birthDates(later.get(party.partyId())));
  }

  private boolean joinsList(Party party, List<Party> entity) {
    return later.getOrDefault(party.partyId(), List.of()).size() > entity.size();
  }

  private static Set<String> birthDates(List<Party> entity) {
    return entity.stream()
        .flatMap(party -> party.datesOfBirth().stream())
        .collect(Collectors.toSet());
  }

  private static List<Party> pick(
      Map<String, List<Party>> edition, BiPredicate<Party, List<Party>> test, int kinds) {
    List<Party> picked =
        edition.values().stream()
            .distinct()
            .flatMap(entity -> entity.stream().filter(party -> test.test(party, entity)))
            .filter(
                party ->
                    party.source().equals(Party.US) && party.entityType() == PartyType.INDIVIDUAL)
            .sorted(Comparator.comparing(Party::partyId))
            .limit((long) kinds * OF_EACH_KIND)
            .toList();
    assertThat(picked).hasSize(kinds * OF_EACH_KIND);
    return picked;
  }

  private void add(String status, List<Party> parties) {
    for (Party party : parties) {
      String key = status + partyOfKey.size();
      partyOfKey.put(key, party.partyId());
      customers.append(CsvOutput.line(List.of(key, party.primaryName().fullName())));
    }
  }

  /** A column of each customer's alert on the party that it is named after, not on namesakes. */
  private Map<String, String> ownAlerts(String column) throws IOException {
    return place.read("alerts.csv", "customer_key", "party_ids", column).stream()
        .map(row -> row.split("\\|", -1))
        .filter(row -> List.of(row[1].split("; ", -1)).contains(partyOfKey.get(row[0])))
        .collect(Collectors.toMap(row -> row[0], row -> row[2]));
  }

  private static String screen(Path run, Path input, Path out, String... flags) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "screen-file", "--from", run, "--input", input, "--out", out, "--key-column=key"));
    words.addAll(List.of(flags));
    return Runs.command(words.toArray()).succeeded().out();
  }

  private static Map<String, List<Party>> entityOfEachParty(Path run) throws IOException {
    List<LinkedParty> parties = PublishedParties.in(run);
    Map<String, List<Party>> entities =
        parties.stream()
            .sorted(Comparator.comparing(each -> each.party().partyId()))
            .collect(
                Collectors.groupingBy(
                    LinkedParty::entityId,
                    Collectors.mapping(LinkedParty::party, Collectors.toList())));
    return parties.stream()
        .collect(
            Collectors.toMap(
                each -> each.party().partyId(), each -> entities.get(each.entityId())));
  }
}
