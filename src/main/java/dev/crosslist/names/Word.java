package dev.crosslist.names;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word with all that comparing needs worked out once. {@link Vocabulary} makes and shares them.
 */
public final class Word {
  final String text;
  final Role role;
  final Writing writing;
  final Phonetics phonetics;

  /** What a word list says it stands for: "plant" for zavod, "2" for II, "sergei" for Serhiy. */
  final @Nullable String meaning;

  final Frequency frequency;

  /** Whether it is a word of English, or a term of the word lists for organisations. */
  final boolean ordinary;

  /** From {@link EditCosts#substringsOf}. */
  final short[] substrings;

  // Copies that rule out most pairs without a look at any other object.
  final int length;
  final char initial;
  final int letters;

  /**
   * How rare a word is in the world, in nats: minus the logarithm of its probability.
   *
   * @param spelt of this very spelling
   * @param meant of the commoner of the spelling and its meaning
   * @param personal the log-odds that it is from a person's name rather than an organisation's
   */
  record Frequency(double spelt, double meant, double personal) {}

  Word(
      String text,
      Role role,
      Writing writing,
      Phonetics phonetics,
      @Nullable String meaning,
      Frequency frequency,
      boolean ordinary,
      short[] substrings) {
    this.text = text;
    this.role = role;
    this.writing = writing;
    this.phonetics = phonetics;
    this.meaning = meaning;
    this.frequency = frequency;
    this.ordinary = ordinary;
    this.substrings = substrings;
    this.length = text.length();
    this.initial = text.charAt(0);
    int bits = 0;
    for (int i = 0; i < length; i++) {
      bits |= Phonetics.bit(text.charAt(i));
    }
    this.letters = bits;
  }

  /** In lower-case ASCII. */
  public String text() {
    return text;
  }

  /** How much it says about who is meant, in nats. */
  public double information() {
    return frequency.meant;
  }

  /** Whether it is more than an initial, a particle or a word such as "Group". */
  public boolean isKeyword() {
    return role != Role.FILLER && role != Role.INITIAL && role != Role.GENERIC;
  }

  /** Whether it is a title, a particle or a stop word. */
  public boolean isFiller() {
    return role == Role.FILLER;
  }

  /** Whether it is a word of English, or a term that the word lists translate. */
  public boolean isOrdinary() {
    return ordinary;
  }

  /** Its {@link PhoneticKey}s. That of the English reading comes first. */
  public List<String> phoneticKeys() {
    return phonetics.keys();
  }

  public @Nullable String meaning() {
    return meaning;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word word
        && hasTextOf(word)
        && writing == word.writing
        && role == word.role;
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  Word as(Role newRole) {
    return new Word(text, newRole, writing, phonetics, meaning, frequency, ordinary, substrings);
  }

  boolean hasTextOf(Word other) {
    return letters == other.letters && length == other.length && text.equals(other.text);
  }

  /** Whether it has the form of one Chinese, Korean or Vietnamese syllable. */
  boolean isSyllable() {
    if (writing != Writing.ALPHABET || length > 6) {
      return writing == Writing.SYLLABLE;
    }
    int at = 0;
    while (at < length && !Spelling.isVowel(text.charAt(at))) {
      at++;
    }
    int onset = at;
    while (at < length && Spelling.isVowel(text.charAt(at))) {
      at++;
    }
    return at > onset
        && onset <= 3
        && (at == length
            || (at + 1 == length && "nmklptr".indexOf(text.charAt(at)) >= 0)
            || (at + 2 == length && (text.endsWith("ng") || text.endsWith("nh"))));
  }
}
