package dev.crosslist.screen.index;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The listed names of one kind, by their words and by their letters. */
public final class NameIndex {
  private static final int RECENT_NAMES = 10_007;
  private static final int SPARE_MARKS = 61;

  private final NameKind kind;
  private final NameMatcher matcher;
  private final List<IndexedName> names;
  private final WordIndex wordIndex;
  private final EditIndex edits;
  private final DirectMappedCache<String, List<NameComparison>> alertCandidates;

  /** By thread, so that the marks stay in one core's cache, yet few however many threads serve. */
  private final AtomicReferenceArray<@Nullable Marks> spareMarks =
      new AtomicReferenceArray<>(SPARE_MARKS);

  public NameIndex(
      NameKind kind, List<IndexedParty> parties, NameMatcher matcher, double leastScore) {
    this.kind = kind;
    this.matcher = matcher;
    this.names =
        parties.stream()
            .filter(party -> party.kind() == kind)
            .flatMap(party -> party.names().stream())
            .filter(name -> name.letters().length() > 0)
            .sorted(Comparator.comparingInt(name -> name.letters().length()))
            .toList();
    this.wordIndex = new WordIndex(names.stream().map(IndexedName::parsed).toList());
    this.edits = new EditIndex(names.stream().map(IndexedName::letters).toList());
    this.alertCandidates =
        new DirectMappedCache<>(RECENT_NAMES, name -> atLeast(leastScore, plausible(read(name))));
  }

  /** A query without a type is for every kind. */
  public boolean serves(@Nullable PartyType type) {
    return type == null || NameKinds.of(type) == kind;
  }

  private Phrase read(String name) {
    return wordIndex.phrase(matcher.parse(name, kind));
  }

  /** The fits that the best clues could raise to an alert. Common names recur, so they are kept. */
  public List<NameComparison> alertCandidates(String name) {
    return alertCandidates.get(name);
  }

  /** The names that share enough keywords for an alert, compared. */
  private List<NameComparison> plausible(Phrase sought) {
    Marks marks = marked(sought);
    List<NameComparison> comparisons = plausible(sought, marks, (overlap, name) -> {});
    release(marks);
    return comparisons;
  }

  /** Gives the plausible names, compared, and offers the other names of every tier. */
  public List<NameComparison> search(String text, int mostEdits, Shortlist shortlist) {
    Phrase sought = read(text);
    Marks marks = marked(sought);
    List<NameComparison> comparisons =
        plausible(
            sought,
            marks,
            (overlap, name) -> {
              if (overlap.sharesKeyword() || overlap.soundsAlike()) {
                shortlist.offer(
                    new Candidate(names.get(name), sought.name(), overlap),
                    sought.promise(overlap));
              }
            });
    Letters letters = Letters.of(sought.name());
    edits.forEachWithin(
        mostEdits,
        letters,
        (name, distance) -> {
          Overlap overlap = wordIndex.overlap(name, marks, sought);
          double promise = 1 - distance / (double) Math.max(distance + 1, letters.length());
          if (!sought.mayMatch(overlap)) {
            shortlist.offer(
                new Candidate(names.get(name), sought.name(), overlap), promise * promise);
          }
        });
    release(marks);
    return comparisons;
  }

  private List<NameComparison> plausible(
      Phrase sought, Marks marks, ObjIntConsumer<Overlap> others) {
    List<NameComparison> comparisons = new ArrayList<>();
    for (int i = 0; i < marks.count(); i++) {
      int name = marks.name(i);
      Overlap overlap = wordIndex.overlap(name, marks, sought);
      if (sought.mayMatch(overlap)) {
        comparisons.add(new Candidate(names.get(name), sought.name(), overlap).compare(matcher));
      } else {
        others.accept(overlap, name);
      }
    }
    return comparisons;
  }

  private static List<NameComparison> atLeast(double score, List<NameComparison> comparisons) {
    comparisons.removeIf(
        comparison -> Math.max(comparison.match().score(), comparison.singleWordScore()) < score);
    return List.copyOf(comparisons);
  }

  private Marks marked(Phrase sought) {
    Marks spare = spareMarks.getAndSet(slotOfThread(), null);
    Marks marks = spare != null ? spare : new Marks(names.size());
    wordIndex.mark(sought, marks);
    return marks;
  }

  private void release(Marks marks) {
    marks.clear();
    spareMarks.set(slotOfThread(), marks);
  }

  private static int slotOfThread() {
    return Math.floorMod(Thread.currentThread().hashCode(), SPARE_MARKS);
  }
}
