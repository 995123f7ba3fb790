package dev.crosslist.bench;

import static org.apache.spark.sql.functions.col;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.crosslist.SixLists;
import dev.crosslist.TestSpark;
import dev.crosslist.compare.Model;
import dev.crosslist.compare.ModelFile;
import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.LinkSettings;
import dev.crosslist.link.Linker;
import dev.crosslist.link.Links;
import dev.crosslist.link.ModelScorer;
import dev.crosslist.link.Scorer;
import dev.crosslist.link.decisions.Decisions;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.training.Evaluation;
import dev.crosslist.link.training.Labels;
import dev.crosslist.link.training.Trainer;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.publish.tables.LinkRow;
import dev.crosslist.settings.Configuration;
import dev.crosslist.settings.LinkConfig;
import dev.crosslist.snapshot.Json;
import dev.crosslist.train.Split;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Trains on the training split of the link labels, and prints the figures of the test split. */
public final class LinkAccuracy {
  private static final Configuration DEFAULTS = Configuration.of("benchmark", Map.of());
  private static final String LEFT_OUT = "CA";

  private LinkAccuracy() {}

  public static void main(String[] args) throws IOException {
    Map<String, SanctionsList> lists = SixLists.read();
    Dataset<Row> six = SanctionsList.union(List.copyOf(lists.values()));
    Dataset<Row> two = six.where(col("source").isin(Party.UK, Party.US));
    Labels ukUs = SixLists.labels("links.csv");
    Labels more = SixLists.labels("more_links.csv");
    Labels all = ukUs.and(more);
    Predicate<String> test = id -> split(id, all) == Split.TEST;
    Scorer scorer;
    Scorer withoutOneList;
    try (Trainer trainer = new Trainer(six, all, scorer(ModelFile.shipped()))) {
      scorer = scorer(trainer.trainOn(test.negate()));
      withoutOneList = scorer(trainer.trainOn(test.negate().and(id -> !id.startsWith(LEFT_OUT))));
    }
    Scorer tfIdf =
        LinkConfig.settings(Configuration.of("benchmark", Map.of("scorer", "tfidf")), path -> null)
            .scorer();

    measure("Two lists", two, scorer, ukUs.only(test));
    measure("Two lists, tfidf", two, tfIdf, ukUs.only(test));
    measure("Six lists", six, scorer, ukUs.only(test), more.only(test));
    measure(
        "UN references hidden",
        withoutUnReferences(six),
        scorer,
        more.only(test.and(id -> id.startsWith("UN"))));
    measure(
        LEFT_OUT + " left out of training",
        six,
        withoutOneList,
        more.only(test.and(id -> id.startsWith(LEFT_OUT))));

    Dataset<Row> enhanced =
        SixLists.read("lists/formats/ofac/sdn_enhanced_2024_IRGC-only.xml", Party.US).parties();
    Dataset<Row> legacy =
        two.join(enhanced.select("party_id"), new String[] {"party_id"}, "left_semi");
    Dataset<Row> uk = lists.get(Party.UK).parties();
    measure("OFAC's IRGC parties from sdn.xml, all labels", uk.unionByName(legacy), scorer, ukUs);
    measure("The same from Enhanced XML", uk.union(enhanced), scorer, ukUs);
    TestSpark.session().stop();
  }

  /** A party's rows for several lists fall in one split, that of its first US or else UK entry. */
  private static Split split(String partyId, Labels labels) {
    Comparator<String> usFirst =
        Comparator.comparing((String id) -> !id.startsWith(Party.US))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());
    return Split.of(labels.byPartyId().get(partyId).same().stream().min(usFirst).orElse(partyId));
  }

  private static ModelScorer scorer(Model model) {
    return LinkConfig.modelScorer(DEFAULTS, model);
  }

  private static Dataset<Row> withoutUnReferences(Dataset<Row> parties) {
    return Frames.map(
        parties,
        PartyRecord.class,
        PartyRecord.class,
        row -> {
          ObjectNode party = Json.MAPPER.valueToTree(row.party());
          party.set(
              "id_documents",
              Json.MAPPER.valueToTree(
                  row.party().idDocuments().stream()
                      .filter(id -> id.idType() != IdKind.UN_REFERENCE)
                      .toList()));
          return PartyRecord.of(Json.MAPPER.treeToValue(party, Party.class));
        });
  }

  private static void measure(String title, Dataset<Row> parties, Scorer scorer, Labels... labels) {
    try (Links links =
        new Linker(new LinkSettings(scorer, Decisions.NONE), new Progress(line -> {}))
            .link(parties, Set.of(), Optional.empty(), Instant.EPOCH)) {
      System.out.printf(
          "%s: %d matches, %d to review%n",
          title, links.counts().matches(), links.counts().review());
      for (Labels some : labels) {
        print(Evaluation.ofRun(some, LinkRow.rows(links.pairs()), links.parties()));
      }
    }
  }

  private static void print(Evaluation evaluation) {
    print("all", evaluation.figures(party -> true));
    for (PartyType type : List.of(PartyType.INDIVIDUAL, PartyType.ENTITY, PartyType.VESSEL)) {
      print(type.label(), evaluation.figures(Set.of(type)));
    }
    evaluation.byList().forEach(LinkAccuracy::print);
    System.out.printf(
        Locale.ROOT,
        "  in matches or review: %.4f%n",
        evaluation.shareOfLinks(link -> link.outcome() != Outcome.REJECTED));
  }

  private static void print(String name, Evaluation.Figures figures) {
    System.out.printf(
        Locale.ROOT,
        "  %-10s precision %.4f, recall %.4f, F1 %.4f (%d found, %d false, %d missed)%n",
        name,
        figures.precision(),
        figures.recall(),
        figures.f1(),
        figures.found(),
        figures.wrong(),
        figures.missed());
  }
}
