package dev.crosslist.bench;

import dev.crosslist.Invented;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a pair of invented lists, some times the size of a run's, and their true links. Arguments:
 * RUN_DIR TIMES DIR, and optionally how many people on each list are named Mohammed Ali.
 */
public final class LargeLists {
  private LargeLists() {}

  public static void main(String[] args) throws IOException {
    write(
        Path.of(args[0]),
        Integer.parseInt(args[1]),
        args.length > 3 ? Integer.parseInt(args[3]) : 0,
        Path.of(args[2]));
  }

  static void write(Path run, int times, int namesakes, Path folder) throws IOException {
    List<LinkedParty> real = PublishedParties.in(run);
    Identities identities = new Identities(real.stream().map(LinkedParty::party).toList());
    List<LinkedParty> us =
        real.stream().filter(linked -> linked.party().source().equals(Party.US)).toList();
    List<LinkedParty> uk =
        real.stream().filter(linked -> linked.party().source().equals(Party.UK)).toList();
    Files.createDirectories(folder);
    try (ListWriter lists = new ListWriter(folder, (long) us.size() * times + namesakes);
        PrintWriter links = new PrintWriter(Files.newBufferedWriter(folder.resolve("links.csv")))) {
      links.println("uk_id,same_us_ids");
      for (int copy = 0; copy < times; copy++) {
        Map<String, Identity> byTemplate = new HashMap<>();
        Map<String, Long> uids = new HashMap<>();
        for (LinkedParty template : us) {
          Identity identity = identities.like(template.party());
          byTemplate.put(template.party().partyId(), identity);
          uids.put(template.party().partyId(), lists.us(identity, template.party()));
        }
        for (LinkedParty template : uk) {
          String partner = template.links().isEmpty() ? null : template.links().get(0).partyId();
          Identity identity =
              partner == null
                  ? identities.like(template.party())
                  : identities.retold(byTemplate.get(partner), template.party());
          links.println(
              lists.uk(identity, template.party())
                  + ","
                  + (partner == null ? "" : uids.get(partner)));
        }
      }
      Party bare = Invented.person("Mohammed Ali").with(party -> party.program("SDGT")).us(1);
      Identity namesake =
          new Identity(List.of(new Identity.FullName("Mohammed", "ALI")), null, null);
      for (int i = 0; i < namesakes; i++) {
        lists.us(namesake, bare);
        links.println(lists.uk(namesake, bare) + ",");
      }
    }
  }
}
