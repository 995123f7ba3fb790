package dev.crosslist.names;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks words up in the word lists and in one model's frequencies, and caches them. */
final class Vocabulary {
  private static final Map<String, String> PERSON_ROLES = WordList.headings("person-roles.txt");
  private static final Map<String, String> THING_ROLES = WordList.headings("thing-roles.txt");
  private static final Map<String, String> NUMBERS = WordList.headings("numbers.txt");
  private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th)$");
  private static final Glossary GIVEN_NAMES = new Glossary("same-names.txt");
  private static final Glossary TERMS = new Glossary("same-terms.txt");

  /** The frequency sources seldom give patronymics, so each would pass for a rare word. */
  private static final double MAX_PATRONYMIC_NATS = 8;

  private final NameModel model;
  private final List<DirectMappedCache<String, Word>> ofPeople;
  private final List<DirectMappedCache<String, Word>> ofThings;

  Vocabulary(NameModel model) {
    this.model = model;
    this.ofPeople = caches(NameKind.PERSON);
    this.ofThings = caches(NameKind.ORGANISATION);
  }

  Word word(String text, Writing writing, NameKind kind) {
    return (kind == NameKind.PERSON ? ofPeople : ofThings).get(writing.ordinal()).get(text);
  }

  private List<DirectMappedCache<String, Word>> caches(NameKind kind) {
    return Arrays.stream(Writing.values())
        .map(
            writing ->
                new DirectMappedCache<String, Word>(
                    DirectMappedCache.WORDS, text -> lookUp(text, writing, kind)))
        .toList();
  }

  private Word lookUp(String text, Writing writing, NameKind kind) {
    String letters = inLetters(text, kind);
    Phonetics phonetics = Phonetics.of(letters, kind);
    Sense sense =
        kind == NameKind.PERSON
            ? inPerson(letters, phonetics.spelling(), writing)
            : inThing(letters, phonetics.spelling(), writing);
    boolean ordinary =
        (kind != NameKind.PERSON && sense.meaning != null)
            || (writing == Writing.ALPHABET && English.has(letters));
    return new Word(
        text,
        sense.role,
        writing,
        phonetics,
        sense.meaning,
        frequency(letters, sense, kind),
        ordinary,
        model.edits().substringsOf(DamagedLetters.withWildcards(text, letters)));
  }

  private record Sense(Role role, @Nullable String meaning) {}

  private Word.Frequency frequency(String text, Sense sense, NameKind kind) {
    double inPeople = model.people().information(text);
    double inThings = model.things().information(text);
    double spelt = kind == NameKind.PERSON ? inPeople : inThings;
    double meant = spelt;
    if (sense.role == Role.PATRONYMIC) {
      meant =
          Math.min(spelt, sense.meaning == null ? 2 * MAX_PATRONYMIC_NATS : MAX_PATRONYMIC_NATS);
    } else if (sense.meaning != null) {
      WordFrequencies frequencies = kind == NameKind.PERSON ? model.people() : model.things();
      meant = Math.min(spelt, frequencies.information(sense.meaning));
    }
    return new Word.Frequency(spelt, meant, inThings - inPeople);
  }

  private static Sense inPerson(String text, String spelling, Writing writing) {
    if (writing == Writing.SYLLABLE) {
      return new Sense(Role.NAME, GIVEN_NAMES.meaningOf(spelling));
    }
    if (DamagedLetters.signsIn(text) > 0) {
      return new Sense(Role.NUMBER, null);
    }
    String father = Patronymics.fatherIn(spelling, GIVEN_NAMES);
    if (father != null) {
      return new Sense(Role.PATRONYMIC, father.isEmpty() ? null : father);
    }
    Role role = text.length() == 1 ? Role.INITIAL : role(PERSON_ROLES.get(text));
    return new Sense(role, GIVEN_NAMES.meaningOf(text, spelling, writing));
  }

  private static Sense inThing(String text, String spelling, Writing writing) {
    if (writing == Writing.SYLLABLE) {
      return new Sense(role(THING_ROLES.get(text)), null);
    }
    String number = numberIn(text);
    if (number != null) {
      return new Sense(Role.NUMBER, number);
    }
    String meaning = TERMS.meaningOf(text, spelling, writing);
    return new Sense(role(THING_ROLES.get(meaning != null ? meaning : text)), meaning);
  }

  private static Role role(@Nullable String heading) {
    return heading == null ? Role.NAME : Role.valueOf(heading);
  }

  /** The likeliest reading of a word that has damaged letters, or else the word itself. */
  private String inLetters(String text, NameKind kind) {
    int signs = DamagedLetters.signsIn(text);
    if (signs == 0 || signs == text.length()) {
      return text;
    }
    WordFrequencies frequencies = kind == NameKind.PERSON ? model.people() : model.things();
    String reading =
        Collections.min(
            DamagedLetters.readings(text), Comparator.comparingDouble(frequencies::information));
    boolean filler =
        role((kind == NameKind.PERSON ? PERSON_ROLES : THING_ROLES).get(reading)) == Role.FILLER;
    return DamagedLetters.isWord(text) || (filler && signs == 1 && kind != NameKind.VESSEL)
        ? reading
        : text;
  }

  private static @Nullable String numberIn(String text) {
    if (DamagedLetters.signsIn(text) == 0) {
      return NUMBERS.get(text);
    }
    int start = 0;
    while (start + 1 < text.length() && text.charAt(start) == '0') {
      start++;
    }
    return ORDINAL.matcher(text.substring(start)).replaceFirst("");
  }
}
