package dev.crosslist.train;

import dev.crosslist.names.EditCosts.Channel;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.names.NameKind;
import dev.crosslist.train.PublicNames.Language;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Pairs of spellings of one word, each with a weight. A pair counts once however often it occurs,
 * so that common names do not set the costs for all.
 */
final class WordPairs {
  /** In edits for each letter. Beyond it, two words of one party are more often two words. */
  private static final double MAX_DISTANCE = 0.4;

  /** What a pair from people's names weighs for organisations, and the other way round. */
  private static final double OTHER_CHANNEL = 0.3;

  // Wikidata is machine-aligned, mostly Western, and far larger than the lists.
  private static final double SAME_NATIVE_FORM = 0.15;
  private static final double ROMANISED_FOR_PEOPLE = 0.01;
  private static final double ROMANISED_FOR_THINGS = 0.04;
  private static final double ROMANISED_ARABIC = 0.2;

  record Pair(String one, String other) {}

  private final Map<Channel, Map<Pair, Double>> weights = new EnumMap<>(Channel.class);

  Map<Pair, Double> of(Channel channel) {
    return weights.computeIfAbsent(channel, absent -> new LinkedHashMap<>());
  }

  /** Takes the differing words of two names, if every word of the shorter has a partner. */
  void addNames(String one, String other, NameKind kind, double weight) {
    List<String> a = new ArrayList<>(NameCleaner.words(one, kind));
    List<String> b = new ArrayList<>(NameCleaner.words(other, kind));
    List<String> shorter = a.size() <= b.size() ? a : b;
    List<String> longer = a.size() <= b.size() ? b : a;
    shorter.removeIf(longer::remove);
    List<Pair> pairs = new ArrayList<>();
    for (String word : shorter) {
      String partner =
          longer.stream().min(Comparator.comparingDouble(w -> distance(word, w))).orElseThrow();
      if (distance(word, partner) > MAX_DISTANCE) {
        return;
      }
      longer.remove(partner);
      pairs.add(new Pair(word, partner));
    }
    for (Pair pair : pairs) {
      if (isUnvowelled(one) != isUnvowelled(other)) {
        add(Channel.UNVOWELLED, pair.one, pair.other, weight);
      } else {
        addAlphabetic(pair.one, pair.other, kind, weight);
      }
    }
  }

  void addWikidata(PublicNames names) {
    for (Language language : List.of(Language.RUSSIAN, Language.ARABIC, Language.KOREAN)) {
      // The files give the commonest spelling first.
      Map<String, String> commonest = new HashMap<>();
      for (PublicNames.Token token : names.of(language)) {
        String first = commonest.computeIfAbsent(token.nativeForm(), form -> token.latin());
        addAlphabetic(first, token.latin(), NameKind.PERSON, SAME_NATIVE_FORM);
        if (language == Language.ARABIC) {
          add(Channel.UNVOWELLED, token.romanised(), token.latin(), ROMANISED_ARABIC);
        } else if (language == Language.RUSSIAN) {
          add(Channel.PEOPLE, token.romanised(), token.latin(), ROMANISED_FOR_PEOPLE);
          add(Channel.THINGS, token.romanised(), token.latin(), ROMANISED_FOR_THINGS);
        } else if (token.nativeForm().length() <= 2) {
          add(Channel.PEOPLE, token.romanised(), token.latin(), SAME_NATIVE_FORM);
        }
      }
    }
  }

  private void addAlphabetic(String one, String other, NameKind kind, double weight) {
    boolean person = kind == NameKind.PERSON;
    add(person ? Channel.PEOPLE : Channel.THINGS, one, other, weight);
    add(person ? Channel.THINGS : Channel.PEOPLE, one, other, weight * OTHER_CHANNEL);
  }

  private void add(Channel channel, String one, String other, double weight) {
    int order = one.compareTo(other);
    if (order != 0
        && Math.min(one.length(), other.length()) > 1
        && distance(one, other) <= MAX_DISTANCE) {
      of(channel).merge(order < 0 ? new Pair(one, other) : new Pair(other, one), weight, Math::max);
    }
  }

  private static double distance(String one, String other) {
    return new LetterAlignment(one, other).distance();
  }

  private static boolean isUnvowelled(String name) {
    return name.codePoints()
        .mapToObj(UnicodeScript::of)
        .anyMatch(script -> script == UnicodeScript.ARABIC || script == UnicodeScript.HEBREW);
  }
}
