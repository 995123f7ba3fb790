package dev.crosslist.names;

import dev.crosslist.names.Tokenizer.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds legal forms in an organisation's name, however they are spaced, dotted or romanised. */
final class LegalForms {
  /** The family of forms such as "Company", which say nothing about the kind of company. */
  private static final String ANY_FAMILY = "any";

  private static final int MAX_WORDS = 8;

  /**
   * Forms of this many letters are also known by their sound. Shorter ones would meet real words.
   */
  private static final int MIN_PHONETIC_LENGTH = 14;

  private static final Map<String, Form> BY_LETTERS = new HashMap<>();
  private static final Map<String, Form> BY_SOUND = new HashMap<>();

  private static final Set<String> WORDS = new HashSet<>();

  /** Every ending of a form, in letters or sounds, so that a search can stop early. */
  private static final Set<String> ENDINGS = new HashSet<>();

  static {
    WordList.headings("legal-forms.txt").forEach(LegalForms::register);
  }

  /** A name without its legal forms, the families that they belong to, and their words. */
  record Stripped(List<Token> tokens, Set<String> families, List<Token> removed) {}

  private record Form(String family, boolean onlyLast) {}

  private LegalForms() {}

  static Stripped strip(List<Token> tokens, UnaryOperator<String> phoneticKey) {

    List<Token> kept = new ArrayList<>();
    Set<String> families = Set.of();
    List<Token> removed = new ArrayList<>();
    boolean last = true;
    int end = tokens.size();
    while (end > 0) {
      last |= end < tokens.size() && tokens.get(end).segment() != tokens.get(end - 1).segment();
      int length = 0;
      String family = ANY_FAMILY;
      String letters = "";
      String sound = "";
      for (int start = end - 1; start >= Math.max(0, end - MAX_WORDS); start--) {
        String text = repaired(tokens.get(start).text());
        letters = text.concat(letters);
        boolean damaged = DamagedLetters.countNonLetters(text) > 0;
        sound = (damaged ? PhoneticKey.of(text) : phoneticKey.apply(text)).concat(sound);
        if (!ENDINGS.contains(letters) && !ENDINGS.contains(sound)) {
          break;
        }
        Form form = find(letters, sound);
        if (form != null && (!form.onlyLast() || (last && start > 0))) {
          length = end - start;
          family = form.family();
        }
      }
      if (length == 0) {
        kept.add(0, tokens.get(end - 1));
        last &= tokens.get(end - 1).bracketed();
      } else {
        removed.addAll(tokens.subList(end - length, end));
        // What follows a legal form is seldom part of the name before it.
        kept.replaceAll(token -> token.inSegment(token.segment() + 1));
        if (!family.equals(ANY_FAMILY)) {
          families = new HashSet<>(families);
          families.add(family);
        }
      }
      end -= Math.max(1, length);
    }
    return kept.isEmpty()
        ? new Stripped(tokens, Set.copyOf(families), List.of())
        : new Stripped(kept, Set.copyOf(families), removed);
  }

  /** Whether the letters, without spaces, are those of a legal form. */
  static boolean isForm(String letters) {
    return BY_LETTERS.containsKey(letters);
  }

  /** Reads C0MPANY as a word of a legal form. */
  private static String repaired(String text) {
    if (DamagedLetters.countNonLetters(text) > 0) {
      for (String repair : DamagedLetters.repairs(text)) {
        if (WORDS.contains(repair) && text.length() > 2 && !StringUtils.isNumeric(text)) {
          return repair;
        }
      }
    }
    return text;
  }

  private static @Nullable Form find(String letters, String sound) {
    Form form = BY_LETTERS.get(letters);
    return form != null || letters.length() < MIN_PHONETIC_LENGTH - 2 ? form : BY_SOUND.get(sound);
  }

  private static void register(String entry, String family) {
    Form form = new Form(family, entry.endsWith("$"));
    StringBuilder letters = new StringBuilder();
    StringBuilder sound = new StringBuilder();
    for (Token token : Tokenizer.split(entry)) {
      WORDS.add(token.text());
      letters.append(token.text());
      sound.append(PhoneticKey.of(token.text()));
    }
    put(letters.toString(), form, BY_LETTERS);
    if (letters.length() >= MIN_PHONETIC_LENGTH) {
      put(sound.toString(), form, BY_SOUND);
    }
  }

  private static void put(String key, Form form, Map<String, Form> forms) {
    forms.put(key, form);
    for (int i = 0; i < key.length(); i++) {
      ENDINGS.add(key.substring(i));
    }
  }
}
