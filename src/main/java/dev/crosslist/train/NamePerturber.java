package dev.crosslist.train;

import static dev.crosslist.train.Choices.pick;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.crosslist.names.English;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Applies a {@link Perturbation} to a name, by the words and templates of perturbations.txt. */
public final class NamePerturber {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z ]+)}");
  private static final Pattern NUMBER = Pattern.compile("\\b(\\d+|II|III|IV)\\b");

  private static final Pattern BEFORE_SURNAME = Pattern.compile("(?i)^(\\S+ \\S+(vich|vna)) \\S+$");
  private static final List<String> NUMERALS = List.of("I", "II", "III", "IV", "V", "VI", "VII");

  /** In nats: an invented word of about seven letters. */
  private static final double RARE_WORD = 17;

  // In nats. What is left of a name must be uncommon to stand for the whole.
  private static final double UNCOMMON_NAME = 17;
  private static final double COMMON_NAME = 15;

  /** A typo in a shorter name is as likely another name. */
  private static final int MIN_LETTERS_FOR_TYPO = 8;

  private static final int MAX_SHORT_NAME = 6;
  private final NameMatcher matcher;
  private final Map<NameKind, List<String>> otherNames;
  private final Random random;
  private final LetterPerturber letters;

  /** Where a perturbation needs a second name, it draws one from {@code otherNames}. */
  public NamePerturber(NameMatcher matcher, Map<NameKind, List<String>> otherNames, Random random) {
    this.matcher = matcher;
    this.otherNames = otherNames;
    this.random = random;
    this.letters = new LetterPerturber(random);
  }

  /** Empty where the name gives the perturbation nothing to change. */
  public Optional<String> apply(Perturbation perturbation, String name, NameKind kind) {
    if (!perturbation.appliesTo(kind)) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>(List.of(StringUtils.split(name, ' ')));
    String changed =
        switch (perturbation) {
          case ROMANISATION -> letters.romanised(name);
          case TRADE_WORD -> withTradeWord(name);
          case EXTRA_TEXT -> filled("field " + label(kind), name, kind);
          case TITLE -> filled("titled", name, kind);
          case INITIALS -> withInitials(words);
          case DIGIT_FOR_LETTER -> letters.replaced(name, "digit", 1 + random.nextInt(3) / 2);
          case LOOKALIKES ->
              letters.replaced(upper(name), "lookalike", 2 + random.nextInt(name.length()));
          case JOINED_LEGAL_FORM -> filled("joined", upper(bare(name, kind)), kind);
          case SPACES_LOST ->
              random.nextBoolean() ? name.replace(" ", "") : withOneSpaceLess(words);
          case TRUNCATED -> StringUtils.left(name, 30 + 5 * random.nextInt(3)).strip();
          case DAMAGED_ACCENT ->
              letters.damaged(letters.replaced(name, "accent", 1 + random.nextInt(3) / 2));
          case BOILERPLATE -> filled("boilerplate", bare(name, kind), kind);
          case TWO_NAMES -> filled("two names", name, kind);
          case TYPO ->
              bare(name, kind).length() < MIN_LETTERS_FOR_TYPO ? name : letters.withTypo(name);
          case SURNAME_FIRST -> withSurnameFirst(words);
          case PART_OMITTED ->
              ifInformation(withoutOnePart(words), nats -> nats >= UNCOMMON_NAME, name);
          case COMMON_PART_OMITTED ->
              ifInformation(withoutOnePart(words), nats -> nats <= COMMON_NAME, name);
          case ABBREVIATED -> abbreviated(name);
          case NUMERAL -> withOtherNumeral(words);
          case OTHER_WORD -> withOtherWord(words, kind);
          case ONE_WORD -> pick(words, random);
          case OTHER_NUMBER -> withOtherNumber(name, kind);
          case SURNAME_OMITTED -> BEFORE_SURNAME.matcher(name).replaceFirst("$1");
          case TRANSLATED -> translated(name);
          case OTHER_INITIAL -> withOtherInitial(words);
          case SHORT_NAME_TYPO -> withOtherConsonant(name, bare(name, kind));
          case OTHER_SYLLABLE -> withOtherSyllable(name);
          case UNIT -> filled("unit", bare(name, kind), kind);
        };
    return changed.equalsIgnoreCase(name) || NameCleaner.words(changed).isEmpty()
        ? Optional.empty()
        : Optional.of(changed);
  }

  /** For a name that is one rare word, with at most two ordinary ones. */
  private String withTradeWord(String name) {
    List<Word> words = matcher.parse(name, NameKind.ORGANISATION).comparedWords();
    List<Word> distinctive =
        words.stream().filter(word -> word.isKeyword() && !word.isOrdinary()).toList();
    return distinctive.size() == 1
            && words.size() <= 3
            && distinctive.get(0).information() >= RARE_WORD
        ? filled("traded", distinctive.get(0).text(), NameKind.ORGANISATION)
        : name;
  }

  private String abbreviated(String name) {
    List<String> words = new ArrayList<>();
    for (Word word : matcher.parse(name, NameKind.ORGANISATION).comparedWords()) {
      String text = word.text();
      boolean cut =
          !words.isEmpty() && word.isOrdinary() && text.length() > 6 && random.nextBoolean();
      words.add(cut ? text.substring(0, 4 + random.nextInt(2)) : text);
    }
    return String.join(" ", words);
  }

  private static String withInitials(List<String> words) {
    for (int i = 0; i < words.size() - 1; i++) {
      words.set(i, words.get(i).charAt(0) + ".");
    }
    return String.join(" ", words);
  }

  private String withOneSpaceLess(List<String> words) {
    if (words.size() > 1) {
      int at = random.nextInt(words.size() - 1);
      words.set(at, words.get(at) + words.remove(at + 1));
    }
    return String.join(" ", words);
  }

  private String withSurnameFirst(List<String> words) {
    if (words.size() > 1) {
      words.add(0, words.remove(words.size() - 1) + (random.nextBoolean() ? "," : ""));
    }
    return String.join(" ", words);
  }

  /** A middle name goes, or the second of two surnames, which the lists write in capitals. */
  private String withoutOnePart(List<String> words) {
    int last = words.size() - 1;
    if (last > 1 && words.stream().allMatch(word -> word.length() > 4)) {
      boolean twoSurnames =
          StringUtils.isAllUpperCase(words.get(last - 1))
              && !StringUtils.isAllUpperCase(words.get(0));
      words.remove(twoSurnames && (last == 2 || random.nextBoolean()) ? last : 1);
    }
    return String.join(" ", words);
  }

  private String ifInformation(String name, DoublePredicate wanted, String otherwise) {
    ParsedName parsed = matcher.parse(name, NameKind.PERSON);
    return wanted.test(matcher.compare(parsed, parsed).sharedInformation()) ? name : otherwise;
  }

  private static String withOtherNumeral(List<String> words) {
    for (int value = 2; value <= NUMERALS.size(); value++) {
      List<String> forms = List.of(String.valueOf(value), NUMERALS.get(value - 1));
      words.replaceAll(word -> forms.contains(word) ? forms.get(1 - forms.indexOf(word)) : word);
    }
    return String.join(" ", words);
  }

  /** A relative's name, or a sister ship's: one word comes from the same place of another name. */
  private String withOtherWord(List<String> words, NameKind kind) {
    String[] other = StringUtils.split(other(kind), ' ');
    if (words.size() > 1 && words.size() <= 4 && other.length == words.size()) {
      int at = random.nextInt(words.size());
      words.set(at, other[at]);
    }
    return String.join(" ", words);
  }

  /** A ship without a number gets one, as its sisters have. */
  private String withOtherNumber(String name, NameKind kind) {
    Matcher number = NUMBER.matcher(name);
    if (number.find()) {
      return number.replaceFirst(String.valueOf(50 + random.nextInt(9)));
    }
    return kind == NameKind.VESSEL ? name + " " + pick(NUMERALS, random) : name;
  }

  /** For a short name of ordinary words alone, in which a foreign one is the proper name. */
  private String translated(String name) {
    List<Word> words = matcher.parse(name, NameKind.ORGANISATION).comparedWords();
    List<String> english = new ArrayList<>();
    boolean foreign = false;
    for (Word word : words) {
      String meaning = requireNonNullElse(word.meaning(), word.text());
      foreign |=
          word.isKeyword()
              && !English.has(word.text())
              && meaning.charAt(0) != word.text().charAt(0);
      english.add(meaning);
    }
    return foreign && words.size() <= 2 && words.stream().allMatch(Word::isOrdinary)
        ? String.join(" ", english)
        : name;
  }

  private String withOtherInitial(List<String> words) {
    char initial = letters.consonant();
    if (words.size() == 3 && Character.toLowerCase(words.get(1).charAt(0)) != initial) {
      words.set(1, initial + ".");
    }
    return String.join(" ", words);
  }

  private String withOtherConsonant(String name, String bare) {
    String changed = bare.length() > MAX_SHORT_NAME ? bare : letters.withOtherConsonant(bare);
    return changed.equals(bare) ? name : changed + " " + pick(Choices.under("form"), random);
  }

  private String withOtherSyllable(String name) {
    ParsedName parsed = matcher.parse(name, NameKind.PERSON);
    List<String> words = new ArrayList<>(parsed.words());
    if (!parsed.isSyllabic() || words.size() > 3) {
      return name;
    }
    words.set(random.nextInt(words.size()), pick(Choices.under("syllable"), random));
    return String.join(" ", words);
  }

  /** One of a heading's templates, with each placeholder filled. */
  private String filled(String heading, String name, NameKind kind) {
    return PLACEHOLDER
        .matcher(pick(Choices.under(heading), random))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    switch (found.group(1)) {
                      case "name" -> name;
                      case "other" -> other(kind);
                      case "company" -> other(NameKind.ORGANISATION);
                      case "word" ->
                          pick(List.of(StringUtils.split(other(NameKind.PERSON), ' ')), random);
                      case "number" ->
                          String.valueOf(1 + random.nextInt(1 << (3 + random.nextInt(20))));
                      default -> filled(found.group(1), name, kind);
                    }));
  }

  private String other(NameKind kind) {
    return pick(requireNonNull(otherNames.get(kind)), random);
  }

  private static String bare(String name, NameKind kind) {
    return String.join(" ", NameCleaner.words(name, kind));
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  private static String label(NameKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
