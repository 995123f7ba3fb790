package dev.crosslist.index.names;

import dev.crosslist.names.Word;
import dev.crosslist.names.Word.Role;
import dev.crosslist.names.Word.ScriptType;

/** What the model says of a {@link Word}, packed into an int. Amounts are in tenths of a nat. */
final class Traits {
  private static final Role[] ROLES = Role.values();
  private static final ScriptType[] SCRIPTS = ScriptType.values();

  // From the lowest bit: information (8 bits), role (3), script (2), three flags, the initial (8)
  // and the log-odds of a personal name (8, signed).
  private static final int ROLE = 8;
  private static final int SCRIPT = 11;
  private static final int ORDINARY = 1 << 13;
  private static final int SYLLABLE = 1 << 14;
  private static final int KNOWN = 1 << 15;
  private static final int INITIAL = 16;
  private static final int PERSONAL = 24;

  private Traits() {}

  static int of(Word word) {
    return (int) Math.min(0xFF, Math.round(10 * word.information()))
        | word.role().ordinal() << ROLE
        | word.script().ordinal() << SCRIPT
        | (word.isOrdinary() ? ORDINARY : 0)
        | (word.isSyllable() ? SYLLABLE : 0)
        | (word.meaning() != null ? KNOWN : 0)
        | word.text().charAt(0) << INITIAL
        | (int) Math.round(10 * word.personal()) << PERSONAL;
  }

  static int information(int traits) {
    return traits & 0xFF;
  }

  static Role role(int traits) {
    return ROLES[traits >>> ROLE & 7];
  }

  static boolean hasRole(int traits, Role role) {
    return (traits >>> ROLE & 7) == role.ordinal();
  }

  static ScriptType script(int traits) {
    return SCRIPTS[traits >>> SCRIPT & 3];
  }

  static boolean isOrdinary(int traits) {
    return (traits & ORDINARY) != 0;
  }

  static boolean isSyllable(int traits) {
    return (traits & SYLLABLE) != 0;
  }

  /** Whether a word list gives its meaning. */
  static boolean isKnown(int traits) {
    return (traits & KNOWN) != 0;
  }

  static char initial(int traits) {
    return (char) (traits >>> INITIAL & 0xFF);
  }

  static int personal(int traits) {
    return traits >> PERSONAL;
  }
}
