package dev.crosslist.screen.document;

import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Screens documents against one run's parties. Immutable and thread-safe. */
public final class DocumentScreener {
  /** Bounds the work and the answer. Further names still get all their alerts. */
  private static final int MOST_WITH_NEAR_MISSES = 500;

  private final Screener screener;
  private final NameScan names;
  private final NumberScan numbers;

  /** Takes the parties that the screener was built from. */
  public DocumentScreener(Screener screener, List<LinkedParty> parties) {
    this.screener = screener;
    this.names = new NameScan(screener, parties.stream().map(LinkedParty::party).toList());
    this.numbers = new NumberScan(screener);
  }

  /** In the order of the text. The extractor can add names and alerts, but never take one away. */
  public List<FoundName> screen(DocumentQuery document, EntityExtractor extractor) {
    String text = document.text();
    List<Mention> extracted = extracted(text, extractor);
    List<List<Mention>> byName = byName(Stream.concat(scanned(text).stream(), extracted.stream()));
    Function<Extent, Position> positions = Position.within(text);
    return IntStream.range(0, byName.size())
        .parallel()
        .mapToObj(
            i -> {
              Mentions mentions = new Mentions(byName.get(i));
              return mentions.finding(
                  i < MOST_WITH_NEAR_MISSES ? nearMisses(mentions.best(), document) : List.of(),
                  document.limitPerEntity(),
                  positions);
            })
        .sorted(Comparator.comparingInt(DocumentScreener::start))
        .toList();
  }

  private List<Mention> scanned(String text) {
    List<Mention> mentions = new ArrayList<>(numbers.mentions(text));
    mentions.addAll(names.mentions(text));
    return Overlaps.resolve(mentions, text.length());
  }

  private List<Mention> extracted(String text, EntityExtractor extractor) {
    List<Mention> mentions = new ArrayList<>();
    for (EntityExtractor.Named named : new LinkedHashSet<>(extractor.extract(text))) {
      Query query = Query.named(named.name());
      List<Extent> extents = Extent.of(named.name(), text);
      mentions.add(
          new Mention(
              named.name(),
              named.type(),
              FoundName.Finder.MODEL,
              query,
              extents,
              screener.alerts(query)));
    }
    return mentions;
  }

  private List<Hit> nearMisses(Mention mention, DocumentQuery document) {
    Query query =
        mention.query().withThreshold(document.threshold()).withLimit(document.limitPerEntity());
    return screener.screen(query).hits().stream().filter(hit -> !hit.isMatch()).toList();
  }

  private static List<List<Mention>> byName(Stream<Mention> mentions) {
    return List.copyOf(
        mentions
            .collect(
                Collectors.groupingBy(
                    mention -> mention.name().toLowerCase(Locale.ROOT),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  private static int start(FoundName finding) {
    return finding.positions().isEmpty() ? Integer.MAX_VALUE : finding.positions().get(0).start();
  }
}
