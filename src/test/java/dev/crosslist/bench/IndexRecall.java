package dev.crosslist.bench;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import dev.crosslist.screen.ScreeningLabels;
import dev.crosslist.train.LabelledNames;
import dev.crosslist.train.LabelledNames.Spelling;
import dev.crosslist.train.NamePerturber;
import dev.crosslist.train.Perturbation;
import dev.crosslist.train.Split;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How many alerts the index loses against comparing a query with every listed name of its kind. The
 * queries are the labelled spellings of one split, and as many perturbed listed names. Only the
 * training split's losses are listed. Arguments: RUN_DIR LABELS_DIR TRAINING|TEST.
 */
public final class IndexRecall {
  private IndexRecall() {}

  private record Named(String partyId, ParsedName name) {}

  public static void main(String[] args) throws IOException {
    List<LinkedParty> entries = PublishedParties.in(Path.of(args[0]));
    List<Party> parties = entries.stream().map(LinkedParty::party).toList();
    Split split = Split.valueOf(args[2]);
    Screener screener = new Screener(entries, NameMatcher.ALERT_THRESHOLD);
    Map<NameKind, List<Named>> listed =
        parties.stream()
            .flatMap(IndexRecall::names)
            .collect(Collectors.groupingBy(n -> n.name.kind()));
    int expected = 0;
    int lost = 0;
    for (ParsedName query :
        queries(ScreeningLabels.read(Path.of(args[1]), split), parties, split)) {
      Map<String, Named> alerts =
          listed.get(query.kind()).parallelStream()
              .filter(
                  n ->
                      screener.matcher().compare(n.name, query).score()
                          >= screener.alertThreshold())
              .collect(Collectors.toMap(Named::partyId, n -> n, (a, b) -> a, TreeMap::new));
      expected += alerts.size();
      screener.alerts(Query.named(query.text())).stream().map(Hit::partyId).forEach(alerts::remove);
      lost += alerts.size();
      if (split == Split.TRAINING) {
        alerts.values().forEach(missed -> System.out.println(query + " misses " + missed.name));
      }
    }
    System.out.println("The index loses " + lost + " of " + expected + " alerts");
  }

  private static List<ParsedName> queries(LabelledNames labels, List<Party> parties, Split split) {
    List<ParsedName> queries = new ArrayList<>();
    for (Spelling row :
        Stream.concat(labels.respellings().stream(), labels.listedSpellings().stream()).toList()) {
      queries.add(ParsedName.of(row.name(), row.kind()));
    }
    Random random = new Random(1);
    NamePerturber perturber =
        new NamePerturber(NameMatcher.shipped(), labels.unlistedNames(), random);
    for (int wanted = 2 * queries.size(); queries.size() < wanted; ) {
      Party party = parties.get(random.nextInt(parties.size()));
      NameKind kind = NameKinds.of(party.entityType());
      Perturbation perturbation =
          Perturbation.values()[random.nextInt(Perturbation.values().length)];
      if (Split.of(party.partyId()) == split && perturbation.isSameParty()) {
        perturber
            .apply(perturbation, party.primaryName().fullName(), kind)
            .ifPresent(name -> queries.add(ParsedName.of(name, kind)));
      }
    }
    return queries;
  }

  private static Stream<Named> names(Party party) {
    return NameKinds.parse(party.strongNames(), party.entityType()).stream()
        .map(name -> new Named(party.partyId(), name));
  }
}
