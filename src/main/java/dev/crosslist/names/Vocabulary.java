package dev.crosslist.names;

import dev.crosslist.names.Word.Role;
import dev.crosslist.names.Word.ScriptType;
import java.util.ArrayList;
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
  private static final SynonymTable GIVEN_NAMES = new SynonymTable("same-names.txt");
  private static final SynonymTable TERMS = new SynonymTable("same-terms.txt");

  /** The frequency sources seldom give patronymics, so each would pass for a rare word. */
  private static final double MAX_PATRONYMIC_NATS = 8;

  private static final int CACHED_WORDS = 131_071;

  private final NameModel model;

  /** One for each {@link ScriptType}. */
  private final List<DirectMappedCache<String, Cached>> caches = new ArrayList<>();

  /**
   * A text's two words, each made on first use. Organisations and vessels share one. A race is
   * harmless.
   */
  private static final class Cached {
    @Nullable Word inPerson;
    @Nullable Word inThing;
  }

  Vocabulary(NameModel model) {
    this.model = model;
    for (int i = 0; i < ScriptType.values().length; i++) {
      caches.add(new DirectMappedCache<>(CACHED_WORDS, text -> new Cached()));
    }
  }

  Word word(String text, ScriptType script, NameKind kind) {
    Cached cached = caches.get(script.ordinal()).get(text);
    Word word = kind == NameKind.PERSON ? cached.inPerson : cached.inThing;
    if (word == null) {
      word = lookUp(text, script, kind);
      if (kind == NameKind.PERSON) {
        cached.inPerson = word;
      } else {
        cached.inThing = word;
      }
    }
    return word;
  }

  /** As {@link PhoneticKey#of}, from the cache, for a word of letters. */
  String phoneticKey(String text) {
    return word(text, ScriptType.ALPHABET, NameKind.ORGANISATION).phoneticKey();
  }

  Word lookUp(String text, ScriptType script, NameKind kind) {
    String letters = repaired(text, kind);
    Phonetics phonetics = Phonetics.of(letters, kind);
    Sense sense =
        kind == NameKind.PERSON
            ? inPerson(letters, phonetics.spelling(), script)
            : inThing(letters, phonetics.spelling(), script);
    boolean ordinary =
        (kind != NameKind.PERSON && sense.meaning != null)
            || (script == ScriptType.ALPHABET && English.has(letters));
    return new Word(
        text,
        sense.role,
        script,
        phonetics,
        sense.meaning,
        frequency(letters, sense, kind),
        ordinary,
        letters.equals(text) ? text : DamagedLetters.withWildcards(text, letters));
  }

  private record Sense(Role role, @Nullable String meaning) {}

  private Word.Frequency frequency(String text, Sense sense, NameKind kind) {
    double inPeople = model.people().information(text);
    double inThings = model.things().information(text);
    double ofSpelling = kind == NameKind.PERSON ? inPeople : inThings;
    double ofMeaning = ofSpelling;
    if (sense.role == Role.PATRONYMIC) {
      ofMeaning =
          Math.min(
              ofSpelling, sense.meaning == null ? 2 * MAX_PATRONYMIC_NATS : MAX_PATRONYMIC_NATS);
    } else if (sense.meaning != null) {
      WordFrequencies frequencies = kind == NameKind.PERSON ? model.people() : model.things();
      ofMeaning = Math.min(ofSpelling, frequencies.information(sense.meaning));
    }
    return new Word.Frequency(ofSpelling, ofMeaning, inThings - inPeople);
  }

  private static Sense inPerson(String text, String spelling, ScriptType script) {
    if (script == ScriptType.SYLLABLE) {
      return new Sense(Role.NAME, GIVEN_NAMES.meaningOf(spelling));
    }
    if (DamagedLetters.countNonLetters(text) > 0) {
      return new Sense(Role.NUMBER, null);
    }
    String father = GIVEN_NAMES.fatherIn(spelling);
    if (father != null) {
      return new Sense(Role.PATRONYMIC, father.isEmpty() ? null : father);
    }
    Role role = text.length() == 1 ? Role.INITIAL : role(PERSON_ROLES.get(text));
    return new Sense(role, GIVEN_NAMES.meaningOf(text, spelling, script));
  }

  private static Sense inThing(String text, String spelling, ScriptType script) {
    if (script == ScriptType.SYLLABLE) {
      return new Sense(role(THING_ROLES.get(text)), null);
    }
    String number = numberIn(text);
    if (number != null) {
      return new Sense(Role.NUMBER, number);
    }
    String meaning = TERMS.meaningOf(text, spelling, script);
    return new Sense(role(THING_ROLES.get(meaning != null ? meaning : text)), meaning);
  }

  private static Role role(@Nullable String heading) {
    return heading == null ? Role.NAME : Role.valueOf(heading);
  }

  /** The likeliest repair of a word that has damaged letters, or else the word itself. */
  private String repaired(String text, NameKind kind) {
    int nonLetters = DamagedLetters.countNonLetters(text);
    if (nonLetters == 0 || nonLetters == text.length()) {
      return text;
    }
    WordFrequencies frequencies = kind == NameKind.PERSON ? model.people() : model.things();
    String repair =
        Collections.min(
            DamagedLetters.repairs(text), Comparator.comparingDouble(frequencies::information));
    boolean filler =
        role((kind == NameKind.PERSON ? PERSON_ROLES : THING_ROLES).get(repair)) == Role.FILLER;
    return DamagedLetters.isWord(text) || (filler && nonLetters == 1) ? repair : text;
  }

  private static @Nullable String numberIn(String text) {
    if (DamagedLetters.countNonLetters(text) == 0) {
      return NUMBERS.get(text);
    }
    int start = 0;
    while (start + 1 < text.length() && text.charAt(start) == '0') {
      start++;
    }
    return ORDINAL.matcher(text.substring(start)).replaceFirst("");
  }
}
