package dev.crosslist.train;

import dev.crosslist.names.NameCleaner;
import dev.crosslist.names.WordFrequencies;
import dev.crosslist.train.LabelledNames.Unlisted;
import dev.crosslist.train.PublicNames.Language;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Estimates word frequencies as a mixture of sources. Words seen once are left to the character
 * model, which so gets the probability that Good-Turing gives to unseen words.
 */
final class FrequencyLearner {
  private static final int SYMBOLS = WordFrequencies.SYMBOLS.length();

  /** How many counts the shorter context is worth in the character model's smoothing. */
  private static final double PRIOR_COUNTS = 8;

  /** Frequencies are kept in buckets of half a nat. */
  private static final int BUCKET_TENTHS = 5;

  private final Map<String, Double> probabilities = new TreeMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  private FrequencyLearner() {}

  static WordFrequencies ofPeople(PublicNames names, List<Unlisted> people) {
    FrequencyLearner learner = new FrequencyLearner();
    // The files hold mostly the same people, so a word counts as often as in the fullest.
    Map<String, Integer> latin = new HashMap<>();
    for (Language language : Language.values()) {
      names.of(language).stream()
          .collect(
              Collectors.toMap(PublicNames.Token::latin, PublicNames.Token::count, Integer::sum))
          .forEach((word, count) -> latin.merge(word, count, Math::max));
    }
    learner.add(0.4, latin, 1);
    for (Language language : List.of(Language.RUSSIAN, Language.ARABIC)) {
      Map<String, Integer> romanised =
          names.of(language).stream()
              .collect(
                  Collectors.toMap(
                      PublicNames.Token::romanised, PublicNames.Token::count, Integer::sum));
      romanised.values().removeIf(count -> count < 4);
      learner.add(0.06, romanised, 1);
    }
    learner.add(0.13, wordCounts(names.commonNames()), 2);
    learner.add(0.25, wordCounts(people.stream().map(Unlisted::name).toList()), 1);
    // Both sources are mostly European, and false alerts come from elsewhere.
    List<String> hard =
        people.stream().filter(Unlisted::isOfHardCountry).map(Unlisted::name).toList();
    learner.add(0.1, wordCounts(hard), 0);
    return learner.frequencies();
  }

  static WordFrequencies ofThings(
      List<Unlisted> companies, List<Unlisted> ships, PublicNames names) {
    FrequencyLearner learner = new FrequencyLearner();
    learner.add(0.7, wordCounts(companies.stream().map(Unlisted::name).toList()), 1);
    learner.add(0.2, wordCounts(ships.stream().map(Unlisted::name).toList()), 1);
    // Firms and ships are named after people too.
    Map<String, Integer> personal =
        names.of(Language.RUSSIAN).stream()
            .collect(
                Collectors.toMap(PublicNames.Token::latin, PublicNames.Token::count, Integer::sum));
    personal.values().removeIf(count -> count < 8);
    learner.add(0.07, personal, 1);
    learner.add(0.03, wordCounts(names.commonNames()), 2);
    return learner.frequencies();
  }

  private static Map<String, Integer> wordCounts(List<String> names) {
    return names.stream()
        .flatMap(name -> NameCleaner.words(name).stream())
        .collect(Collectors.toMap(word -> word, word -> 1, Integer::sum));
  }

  /** Each occurrence counts {@code weight} times towards the two that a word needs to be kept. */
  private void add(double share, Map<String, Integer> source, int weight) {
    double total = source.values().stream().mapToInt(Integer::intValue).sum();
    source.forEach(
        (word, count) -> {
          if (!word.isEmpty()) {
            probabilities.merge(word, share * count / total, Double::sum);
            counts.merge(word, count * weight, Integer::sum);
          }
        });
  }

  private WordFrequencies frequencies() {
    Map<String, Integer> seen = new HashMap<>();
    double unseen = 0;
    double[] trigrams = new double[SYMBOLS * SYMBOLS * SYMBOLS];
    for (Map.Entry<String, Double> word : probabilities.entrySet()) {
      if (counts.getOrDefault(word.getKey(), 0) > 1) {
        int buckets = Math.round((float) tenths(word.getValue()) / BUCKET_TENTHS);
        seen.put(word.getKey(), buckets * BUCKET_TENTHS);
      } else {
        unseen += word.getValue();
      }
      for (int trigram : WordFrequencies.trigramsOf(word.getKey())) {
        trigrams[trigram]++;
      }
    }
    double[] smoothed = smoothed(trigrams);
    int[] information = new int[smoothed.length];
    Arrays.setAll(information, trigram -> tenths(smoothed[trigram]));
    return new WordFrequencies(seen, tenths(unseen), information);
  }

  /**
   * The probability of each n-gram's last symbol, with that of the shorter context as its prior.
   */
  private static double[] smoothed(double[] counts) {
    double[] prior = {1.0 / SYMBOLS};
    if (counts.length > SYMBOLS) {
      double[] shorter = new double[counts.length / SYMBOLS];
      for (int gram = 0; gram < counts.length; gram++) {
        shorter[gram % shorter.length] += counts[gram];
      }
      prior = smoothed(shorter);
    }
    double[] probabilities = new double[counts.length];
    for (int start = 0; start < counts.length; start += SYMBOLS) {
      double total = Arrays.stream(counts, start, start + SYMBOLS).sum();
      for (int gram = start; gram < start + SYMBOLS; gram++) {
        probabilities[gram] =
            (counts[gram] + PRIOR_COUNTS * prior[gram % prior.length]) / (total + PRIOR_COUNTS);
      }
    }
    return probabilities;
  }

  static int tenths(double probability) {
    return (int) Math.round(-10 * StrictMath.log(probability));
  }
}
