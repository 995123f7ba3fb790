package dev.crosslist.screen.index;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.PhoneticKey;
import dev.crosslist.names.Word;
import java.util.ArrayList;
import java.util.List;

/** A listed name or a query as the index sees it. A set of its words is an int, a bit for each. */
final class NameTerms {
  /** Words beyond the last bit share it. */
  static final int BITS = 20;

  static final int ALL = (1 << BITS) - 1;

  /**
   * A flag in the {@link #shape}: the name has brackets, quotes or initials, so few words may pair.
   */
  static final int HAS_OPTIONAL = 1 << BITS;

  private static final int MAX_JOINED = 3;
  private static final int MIN_ACRONYM = 3;

  final ParsedName name;
  final List<Word> words;
  final long[] signatures;

  /** The set of its keywords, or of all its words if it has none, and {@link #HAS_OPTIONAL}. */
  final int shape;

  /** The set of its ordinary words. */
  final int ordinary;

  /** A run of words written as one, with its phonetic key, or an acronym, with its spelling. */
  record Compound(String key, long signature, int run) {}

  NameTerms(ParsedName name) {
    this.name = name;
    this.words = name.comparedWords();
    this.signatures = new long[words.size()];
    int keywords = 0;
    int ordinaryWords = 0;
    boolean optional = name.hasOptionalPart();
    for (int i = 0; i < signatures.length; i++) {
      Word word = words.get(i);
      signatures[i] = TokenSignature.of(word);
      keywords |= word.isKeyword() ? bit(i) : 0;
      ordinaryWords |= word.isOrdinary() ? bit(i) : 0;
      optional |= word.text().length() == 1 && name.kind() == NameKind.PERSON;
    }
    int all = (1 << Math.min(signatures.length, BITS)) - 1;
    this.shape = (keywords != 0 ? keywords : all) | (optional ? HAS_OPTIONAL : 0);
    this.ordinary = ordinaryWords;
  }

  static int bit(int position) {
    return 1 << Math.min(position, BITS - 1);
  }

  boolean isKeyword(int position) {
    return (shape & bit(position)) != 0;
  }

  /** Neighbouring words as one, as Cholsu is Chol Su, and an organisation's acronyms. */
  List<Compound> compounds() {
    List<Compound> compounds = new ArrayList<>();
    int size = signatures.length;
    int maxJoined = size == MAX_JOINED + 1 ? size : MAX_JOINED;
    for (int start = 0; start < size; start++) {
      String key = words.get(start).phoneticKey();
      long signature = signatures[start];
      int run = bit(start);
      for (int end = start + 1; end < Math.min(size, start + maxJoined); end++) {
        key = PhoneticKey.join(key, words.get(end).phoneticKey());
        signature = TokenSignature.join(signature, signatures[end]);
        run |= bit(end);
        compounds.add(new Compound(key, signature, run));
      }
    }
    if (size >= MIN_ACRONYM && name.kind() == NameKind.ORGANISATION) {
      addAcronym(ALL, compounds);
      addAcronym(shape, compounds);
    }
    return compounds;
  }

  private void addAcronym(int ofWords, List<Compound> compounds) {
    StringBuilder acronym = new StringBuilder();
    for (int i = 0; i < signatures.length; i++) {
      if ((ofWords & bit(i)) != 0) {
        acronym.append(Character.toUpperCase(words.get(i).text().charAt(0)));
      }
    }
    if (acronym.length() >= MIN_ACRONYM) {
      compounds.add(new Compound(acronym.toString(), TokenSignature.ANY, ALL));
    }
  }
}
