package dev.crosslist.names;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks a word up in the word lists for its kind of name. */
final class Words {
  private static final Map<String, String> PERSON_ROLES = WordList.headings("person-roles.txt");
  private static final Map<String, String> THING_ROLES = WordList.headings("thing-roles.txt");
  private static final Map<String, String> NUMBERS = WordList.headings("numbers.txt");
  private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th)$");
  private static final Glossary GIVEN_NAMES = new Glossary("same-names.txt");
  private static final Glossary TERMS = new Glossary("same-terms.txt");
  private static final Map<Writing, Recent<Word>> OF_PEOPLE = new EnumMap<>(Writing.class);
  private static final Map<Writing, Recent<Word>> OF_THINGS = new EnumMap<>(Writing.class);

  static {
    for (Writing writing : Writing.values()) {
      OF_PEOPLE.put(writing, new Recent<>(Recent.WORDS, text -> ofPerson(text, writing)));
      OF_THINGS.put(writing, new Recent<>(Recent.WORDS, text -> ofThing(text, writing)));
    }
  }

  private Words() {}

  static Word of(String text, Writing writing, NameKind kind) {
    return Objects.requireNonNull((kind == NameKind.PERSON ? OF_PEOPLE : OF_THINGS).get(writing))
        .get(text);
  }

  private static Word ofPerson(String text, Writing writing) {
    Reading[] readings = Readings.ofPerson(text);
    String spelling = readings[0].spelling;
    if (writing == Writing.SYLLABLE) {
      return new Word(text, Role.NAME, writing, readings, GIVEN_NAMES.meaningOf(spelling));
    }
    String father = Patronymics.fatherIn(spelling, GIVEN_NAMES);
    if (father != null) {
      return new Word(text, Role.PATRONYMIC, writing, readings, father.isEmpty() ? null : father);
    }
    Role role =
        text.length() == 1 && Character.isLetter(text.charAt(0))
            ? Role.INITIAL
            : role(PERSON_ROLES.get(text));
    return new Word(text, role, writing, readings, GIVEN_NAMES.meaningOf(text, spelling, writing));
  }

  private static Word ofThing(String text, Writing writing) {
    Reading[] readings = Readings.ofThing(text);
    String number = writing == Writing.SYLLABLE ? null : numberIn(text);
    if (number != null) {
      return new Word(text, Role.NUMBER, writing, readings, number);
    }
    String meaning =
        writing == Writing.SYLLABLE ? null : TERMS.meaningOf(text, readings[0].spelling, writing);
    Role role = role(THING_ROLES.get(meaning != null ? meaning : text));
    return new Word(text, role, writing, readings, meaning);
  }

  private static Role role(@Nullable String heading) {
    return heading == null ? Role.NAME : Role.valueOf(heading);
  }

  private static @Nullable String numberIn(String text) {
    if (text.chars().noneMatch(Character::isDigit)) {
      return NUMBERS.get(text);
    }
    int start = 0;
    while (start + 1 < text.length() && text.charAt(start) == '0') {
      start++;
    }
    return ORDINAL.matcher(text.substring(start)).replaceFirst("");
  }
}
