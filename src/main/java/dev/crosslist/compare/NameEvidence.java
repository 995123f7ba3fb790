package dev.crosslist.compare;

import dev.crosslist.compare.NamePairs.Aligned;
import dev.crosslist.compare.NamePairs.Pair;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Names. The two strong names that fit best count, and weak aliases only add to them. */
record NameEvidence(NameMatcher matcher) {
  /** Two names this close are taken for spellings of one. */
  private static final double ALIKE = 0.85;

  /** Of signatures: names that are less similar are not alike. */
  private static final double MIN_SIMILARITY = 0.6;

  /** Rounding must not make an alias beat a primary name that fits as well. */
  private static final double TIE = 1e-9;

  private static final int MAX_FURTHER_ALIASES = 3;

  Optional<FieldComparison> strong(Profile left, Profile right) {
    NamePairs pairs = new NamePairs(left.strongNames, right.strongNames, matcher);
    Pair leftPrimary = pairs.ranked().filter(pair -> pair.left() == 0).findFirst().orElseThrow();
    Pair rightPrimary = pairs.ranked().filter(pair -> pair.right() == 0).findFirst().orElseThrow();
    List<Pair> tried =
        Stream.concat(Stream.of(leftPrimary, rightPrimary), pairs.shortlist()).toList();
    Aligned best =
        tried.stream()
            .map(pairs::align)
            .reduce((one, other) -> other.rank() > one.rank() + TIE ? other : one)
            .orElseThrow();
    NameMatch match = best.match();
    Map<Feature, Double> features = new EnumMap<>(Feature.class);
    features.put(Feature.NAME_SCORE, match.score());
    features.put(Feature.NAME_CLOSE, Math.pow(best.closeness(), 3));
    features.put(Feature.NAME_RARITY, best.rarity());
    features.put(Feature.NAME_CONTAINED, Math.max(match.listedShare(), match.queryShare()));
    features.put(Feature.NAME_COVERED, Math.min(match.listedShare(), match.queryShare()));
    // A group's entry may hold its members' names as aliases, but rarely as its primary name.
    features.put(
        Feature.NAME_PRIMARY,
        (ofPrimary(pairs, tried, Pair::left) + ofPrimary(pairs, tried, Pair::right)) / 2);
    features.put(
        Feature.NAME_LETTERS, Math.pow(pairs.ranked().findFirst().orElseThrow().similarity(), 2));
    features.put(
        Feature.NAME_FURTHER_ALIASES,
        further(Math.min(alike(pairs, Pair::left), alike(pairs, Pair::right))));
    features.put(Feature.NAME_POOLED, Math.min(pooled(left, right), pooled(right, left)));
    features.put(Feature.NAME_POOLED_ONE_WAY, Math.max(pooled(left, right), pooled(right, left)));
    features.put(Feature.NAME_CONFLICT, match.conflict());
    features.put(
        Feature.NAME_OF_A_PART,
        namesAPart(best.left(), right) || namesAPart(best.right(), left) ? 1.0 : 0);
    features.put(
        Feature.NAME_EXTENDED,
        isExtension(best.left(), best.right()) || isExtension(best.right(), best.left()) ? 1.0 : 0);
    boolean syllabic = best.left().isSyllabic() && best.right().isSyllabic();
    features.put(Feature.NAME_SYLLABLES_DIFFER, syllabic ? 1 - Math.pow(best.closeness(), 3) : 0);
    features.put(Feature.NAME_NUMBER_CONFLICT, match.numberConflict() ? 1.0 : 0);
    features.put(Feature.NAME_LEGAL_FORM_CONFLICT, match.legalFormConflict() ? 1.0 : 0);
    // The tables show the primary names, so a reason that is about others must name them.
    String one = best.left().text();
    String other = best.right().text();
    String aliases =
        best.left().equals(left.primaryName()) && best.right().equals(right.primaryName())
            ? ""
            : " (as " + one + " / " + other + ")";
    return Optional.of(new FieldComparison(one, other, features, () -> match.reason() + aliases));
  }

  Optional<FieldComparison> weak(Profile left, Profile right) {
    return Stream.of(
            new NamePairs(left.weakNames, right.weakNames, matcher),
            new NamePairs(left.weakNames, right.strongNames, matcher),
            new NamePairs(left.strongNames, right.weakNames, matcher))
        .flatMap(
            pairs ->
                pairs
                    .shortlist()
                    .filter(pair -> pair.similarity() >= MIN_SIMILARITY)
                    .map(pairs::align))
        .filter(names -> names.closeness() >= ALIKE)
        .max(Comparator.comparingDouble(Aligned::rank))
        .flatMap(
            names ->
                FieldComparison.of(
                    names.left().text(),
                    names.right().text(),
                    Feature.WEAK_ALIAS,
                    names.rarity(),
                    "a weak alias agrees"));
  }

  /** How close one side's primary name comes to any name of the other. */
  private static double ofPrimary(NamePairs pairs, List<Pair> tried, ToIntFunction<Pair> side) {
    return tried.stream()
        .filter(pair -> side.applyAsInt(pair) == 0)
        .mapToDouble(pair -> pairs.align(pair).closeness())
        .max()
        .orElseThrow();
  }

  /**
   * The share of one primary name, weighted by information, that any of the other's names holds.
   */
  private static double pooled(Profile one, Profile other) {
    double found = 0;
    double all = 0;
    for (Word word : one.primaryName().comparedWords()) {
      double weight = word.isFiller() ? 0 : word.information() * word.information();
      all += weight;
      found += other.nameSounds.contains(NameSignature.sound(word)) ? weight : 0;
    }
    return all == 0 ? 0 : found / all;
  }

  private static boolean namesAPart(ParsedName name, Profile other) {
    return name.namesSubunit()
        && other.strongNames.stream().noneMatch(theirs -> theirs.name.namesSubunit());
  }

  /** Whether an organisation's name is "X Academy" or "Academy of X", for the other name X. */
  private static boolean isExtension(ParsedName name, ParsedName other) {
    int bracket = name.text().indexOf('(');
    if (bracket > 0) {
      return isExtension(ParsedName.of(name.text().substring(0, bracket), name.kind()), other);
    }
    List<Word> words = name.comparedWords();
    List<Word> core = other.comparedWords();
    int added = words.size() - core.size();
    if (name.kind() != NameKind.ORGANISATION || added <= 0 || core.isEmpty()) {
      return false;
    }
    boolean after = soundAlike(words.subList(0, core.size()), core);
    boolean before =
        added > 1
            && words.get(added - 1).isFiller()
            && soundAlike(words.subList(added, words.size()), core);
    List<Word> extra = after ? words.subList(core.size(), words.size()) : words.subList(0, added);
    // "Institute" may only say what a coined name stands for, unless the name says so already.
    boolean hasHead = core.get(core.size() - 1).isOrdinary();
    return (after || before)
        && extra.stream()
            .anyMatch(
                word -> word.isOrdinary() && (word.isKeyword() || (hasHead && !word.isFiller())));
  }

  private static boolean soundAlike(List<Word> some, List<Word> others) {
    for (int i = 0; i < some.size(); i++) {
      if (!some.get(i).phoneticKeys().get(0).equals(others.get(i).phoneticKeys().get(0))) {
        return false;
      }
    }
    return true;
  }

  /** How many of one side's names are like one of the other's. */
  private static long alike(NamePairs pairs, ToIntFunction<Pair> side) {
    return pairs
        .ranked()
        .takeWhile(pair -> pair.similarity() >= ALIKE)
        .mapToInt(side)
        .distinct()
        .count();
  }

  private static double further(long alike) {
    return Math.min(MAX_FURTHER_ALIASES, Math.max(0, alike - 1)) / (double) MAX_FURTHER_ALIASES;
  }
}
