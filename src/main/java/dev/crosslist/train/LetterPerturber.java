package dev.crosslist.train;

import static dev.crosslist.train.Choices.pick;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The perturbations that change letters: romanisations, typos, look-alikes and lost accents. */
final class LetterPerturber {
  /** What is typical of the names of each origin. */
  private static final Map<String, Pattern> ORIGINS =
      new TreeMap<>(
          Map.of(
              "slavic",
                  Pattern.compile(
                      "(?i)(vich|vna|[oe]va?|enko|sk(y|i[iy]|aya|oe)|ny[iy]|noe|naya)\\b"),
              "syllabic",
                  Pattern.compile(
                      "(?i)^(([^aeiou\\W]{1,2}y?[aeiou]{1,3}(ng|[nmklp])?){1,2}[ -]){1,2}[^aeiou\\W]{1,2}[aeiou]{1,3}(ng|[nmk])?$"),
              "arabic", Pattern.compile("(?i)\\b(al|abu|abd\\w*|bin|muhammad|ahmad|ali)\\b")));

  private static final String CONSONANTS = "bcdfghklmnpqrstvz";

  private final Random random;

  LetterPerturber(Random random) {
    this.random = random;
  }

  /** The name in another romanisation, if it is of an origin that has several. */
  String romanised(String name) {
    String origin =
        ORIGINS.keySet().stream()
            .filter(key -> requireNonNull(ORIGINS.get(key)).matcher(name).find())
            .findFirst()
            .orElse(null);
    if (origin == null) {
      return name;
    }
    List<String> systems = Choices.under(origin + " systems");
    List<String> rules = Choices.under(pick(systems, random));
    String marked = "^" + name.toLowerCase(Locale.ROOT).replace(" ", "$ ^") + "$";
    String[] from =
        rules.stream().map(rule -> StringUtils.substringBefore(rule, ">")).toArray(String[]::new);
    String[] to =
        rules.stream().map(rule -> StringUtils.substringAfter(rule, ">")).toArray(String[]::new);
    return StringUtils.replaceChars(StringUtils.replaceEach(marked, from, to), "^$", "");
  }

  /** Replaces up to so many letters by the rules under a heading. */
  String replaced(String name, String heading, int times) {
    StringBuilder text = new StringBuilder(name);
    for (int i = 0; i < times; i++) {
      List<Integer> places = placesOf(text, letter -> !rulesFor(letter, heading).isEmpty());
      if (!places.isEmpty()) {
        int at = pick(places, random);
        text.setCharAt(at, pick(rulesFor(text.charAt(at), heading), random).charAt(2));
      }
    }
    return text.toString();
  }

  private static List<String> rulesFor(char letter, String heading) {
    return Choices.under(heading).stream()
        .filter(rule -> rule.charAt(0) == Character.toUpperCase(letter))
        .toList();
  }

  String damaged(String name) {
    return switch (random.nextInt(3)) {
      case 0 -> name.replaceAll("[^\\x00-\\x7F]", "?");
      case 1 -> name.replaceAll("[^\\x00-\\x7F]", "\uFFFD");
      default -> new String(name.getBytes(UTF_8), ISO_8859_1);
    };
  }

  String withTypo(String name) {
    List<Integer> places = placesOf(name, Character::isLetter);
    if (places.isEmpty()) {
      return name;
    }
    int at = pick(places, random);
    char letter = (char) ('a' + random.nextInt(26));
    StringBuilder text = new StringBuilder(name);
    switch (random.nextInt(4)) {
      case 0 -> text.deleteCharAt(at);
      case 1 -> text.insert(at, random.nextBoolean() ? letter : name.charAt(at));
      case 2 -> text.setCharAt(at, letter);
      default -> text.deleteCharAt(at).insert(Math.min(at + 1, text.length()), name.charAt(at));
    }
    return text.toString();
  }

  char consonant() {
    return CONSONANTS.charAt(random.nextInt(CONSONANTS.length()));
  }

  /** Replaces one consonant, if there is any, by a random one. */
  String withOtherConsonant(String name) {
    List<Integer> places = placesOf(name, letter -> CONSONANTS.indexOf(letter) >= 0);
    StringBuilder text = new StringBuilder(name);
    if (!places.isEmpty()) {
      text.setCharAt(pick(places, random), consonant());
    }
    return text.toString();
  }

  private static List<Integer> placesOf(CharSequence text, Predicate<Character> wanted) {
    return IntStream.range(0, text.length())
        .filter(at -> wanted.test(text.charAt(at)))
        .boxed()
        .collect(Collectors.toList());
  }
}
