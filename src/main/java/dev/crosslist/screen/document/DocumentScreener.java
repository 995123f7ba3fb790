package dev.crosslist.screen.document;

import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Screens documents against one run's parties. Immutable and thread-safe. */
public final class DocumentScreener {
  private static final double CLOSE = 0.95;

  /** Bounds the work and the answer. Further names still get all their alerts. */
  private static final int MAX_WITH_NEAR_MISSES = 500;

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
    return screen(document, extractor, WorkLimit.none());
  }

  /** Throws whatever the limit throws, and never returns a part of the names. */
  public List<FoundName> screen(
      DocumentQuery document, EntityExtractor extractor, WorkLimit limit) {
    String text = document.text();
    List<Mention> extracted = extracted(text, extractor, limit);
    List<List<Mention>> byName =
        byName(Stream.concat(scanned(text, limit).stream(), extracted.stream()));
    Function<TextRange, Position> positions = Position.within(text);
    return IntStream.range(0, byName.size())
        .parallel()
        .mapToObj(
            i -> {
              limit.checkCancelled();
              MentionGroup mentions = new MentionGroup(byName.get(i));
              return mentions.foundName(
                  i < MAX_WITH_NEAR_MISSES ? nearMisses(mentions.best(), document) : List.of(),
                  document.limitPerEntity(),
                  positions);
            })
        .sorted(Comparator.comparingInt(DocumentScreener::start))
        .toList();
  }

  private List<Mention> scanned(String text, WorkLimit limit) {
    List<Mention> mentions = new ArrayList<>(numbers.mentions(text, limit));
    mentions.addAll(names.mentions(text, limit));
    return withoutOverlaps(mentions, text.length(), limit);
  }

  private List<Mention> extracted(String text, EntityExtractor extractor, WorkLimit limit) {
    List<Mention> mentions = new ArrayList<>();
    for (EntityExtractor.Named named : new LinkedHashSet<>(extractor.extract(text))) {
      limit.addSearches(1);
      Query query = Query.named(named.name());
      List<TextRange> ranges = TextRange.of(named.name(), text);
      mentions.add(
          new Mention(
              named.name(),
              named.type(),
              FoundName.Finder.MODEL,
              query,
              ranges,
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

  private static int start(FoundName foundName) {
    return foundName.positions().isEmpty()
        ? Integer.MAX_VALUE
        : foundName.positions().get(0).start();
  }

  /** All mentions of one name. It is an alert if any of them is. */
  private record MentionGroup(List<Mention> all) {
    private static final Comparator<Hit> ALERTS_FIRST =
        Comparator.comparing((Hit hit) -> !hit.isMatch()).thenComparingDouble(hit -> -hit.score());

    /** A model knows the type of an unlisted name better than the scan does. */
    Mention best() {
      return Collections.max(
          all, Comparator.comparingDouble(Mention::weight).thenComparing(Mention::finder));
    }

    FoundName foundName(List<Hit> nearMisses, int limit, Function<TextRange, Position> positions) {
      Map<String, Hit> byParty = new LinkedHashMap<>();
      Stream.concat(all.stream().flatMap(mention -> mention.hits().stream()), nearMisses.stream())
          .sorted(ALERTS_FIRST)
          .forEach(hit -> byParty.putIfAbsent(hit.partyId(), hit));
      Mention best = best();
      return new FoundName(
          best.name(),
          best.type(),
          Collections.min(all, Comparator.comparing(Mention::finder)).finder(),
          all.stream()
              .flatMap(mention -> mention.ranges().stream())
              .distinct()
              .sorted(Comparator.comparingInt(TextRange::start))
              .map(positions)
              .toList(),
          byParty.values().stream().limit(limit).toList());
    }
  }

  /** Chooses greedily, by weight, among mentions of the same words. Each has one range. */
  private static List<Mention> withoutOverlaps(
      List<Mention> mentions, int textLength, WorkLimit limit) {
    @Nullable Mention[] owners = new Mention[textLength];
    List<Mention> kept = new ArrayList<>();
    for (Mention mention :
        mentions.stream().sorted(Comparator.comparingDouble(m -> -m.weight())).toList()) {
      limit.checkCancelled();
      TextRange range = mention.ranges().get(0);
      Set<Mention> overlapping = Collections.newSetFromMap(new IdentityHashMap<>());
      for (int i = range.start(); i < range.end(); i++) {
        if (owners[i] != null) {
          overlapping.add(owners[i]);
        }
      }
      if (overlapping.stream().allMatch(other -> canCoexist(mention, other))) {
        kept.add(mention);
        Arrays.fill(owners, range.start(), range.end(), mention);
      }
    }
    return kept;
  }

  /** Where names follow each other without a break, a third may seem to straddle them. */
  private static boolean canCoexist(Mention mention, Mention other) {
    List<String> taken = other.alerts().stream().map(Hit::partyId).toList();
    return !other.ranges().get(0).contains(mention.ranges().get(0))
        && mention.alerts().stream()
            .anyMatch(hit -> hit.score() >= CLOSE && !taken.contains(hit.partyId()));
  }
}
