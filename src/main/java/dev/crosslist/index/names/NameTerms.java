package dev.crosslist.index.names;

import dev.crosslist.names.CleanedName;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.PhoneticKey;
import dev.crosslist.names.Word.Role;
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

  final CleanedName name;
  final NameKind kind;
  final IndexWord[] words;

  /** The one that holds its words. */
  final WordDictionary dictionary;

  /** The set of its keywords, or of all its words if it has none, and {@link #HAS_OPTIONAL}. */
  final int shape;

  /** The set of its ordinary words. */
  final int ordinary;

  /** Whether it is a person's name of single syllables, as Chinese and Korean names are. */
  final boolean syllabic;

  /** Whether it is one word, with or without a particle in front, as in al-Zahiri. */
  final boolean singleWord;

  /**
   * A run of words written as one, with its phonetic key, or an acronym, with its spelling.
   *
   * @param span the set of those words
   */
  record Compound(String key, long signature, int span) {}

  NameTerms(CleanedName name, IndexWord[] words, WordDictionary dictionary) {
    this.dictionary = dictionary;
    this.name = name;
    this.kind = name.kind();
    this.words = words;
    int keywords = 0;
    int fillers = 0;
    int syllables = 0;
    int ordinaryWords = 0;
    boolean optional = (name.optionalPart() | name.quotedShortForm()) != 0;
    for (int i = 0; i < words.length; i++) {
      int traits = traits(i);
      Role role = Traits.role(traits);
      keywords |= role.isKeyword() ? bit(i) : 0;
      fillers |= role == Role.FILLER ? bit(i) : 0;
      syllables |= Traits.isSyllable(traits) ? bit(i) : 0;
      ordinaryWords |= Traits.isOrdinary(traits) ? bit(i) : 0;
      optional |= kind == NameKind.PERSON && TokenSignature.length(words[i].signature) == 1;
    }
    int all = (1 << Math.min(words.length, BITS)) - 1;
    this.syllabic = kind == NameKind.PERSON && (fillers | syllables) == all;
    // Du and Le are particles in French, and surnames in Chinese and Vietnamese.
    keywords |= syllabic ? fillers & syllables : 0;
    this.shape = (keywords != 0 ? keywords : all) | (optional ? HAS_OPTIONAL : 0);
    this.ordinary = ordinaryWords;
    this.singleWord =
        words.length == 1 || (words.length == 2 && keywords == bit(1) && (fillers & bit(0)) != 0);
  }

  static int bit(int position) {
    return 1 << Math.min(position, BITS - 1);
  }

  int traits(int position) {
    return words[position].traits(kind);
  }

  boolean isKeyword(int position) {
    return (shape & bit(position)) != 0;
  }

  int keywordCount() {
    return Integer.bitCount(shape & ALL);
  }

  /** Of a set of its words, in tenths of a nat. */
  int information(int chosen) {
    int tenths = 0;
    for (int rest = chosen; rest != 0; rest &= rest - 1) {
      tenths += Traits.information(traits(Integer.numberOfTrailingZeros(rest)));
    }
    return tenths;
  }

  /** The unpaired words that share a segment with paired ones, and are not optional. */
  int attached(int paired, int unpaired) {
    long shortForm = name.quotedShortForm();
    long optional =
        shortForm != 0 && (shortForm & unpaired) == 0 ? ~shortForm : name.optionalPart();
    return (int) (unpaired & name.segmentsOf(paired) & ~optional);
  }

  /** Neighbouring words as one, as Cholsu is Chol Su, and an organisation's acronyms. */
  List<Compound> compounds() {
    int size = words.length;
    List<Compound> compounds = new ArrayList<>(2 * size);
    int maxJoined = size == MAX_JOINED + 1 ? size : MAX_JOINED;
    for (int start = 0; start < size; start++) {
      String key = words[start].phoneticKey;
      long signature = words[start].signature;
      int span = bit(start);
      for (int end = start + 1; end < Math.min(size, start + maxJoined); end++) {
        key = PhoneticKey.join(key, words[end].phoneticKey);
        signature = TokenSignature.join(signature, words[end].signature);
        span |= bit(end);
        compounds.add(new Compound(key, signature, span));
      }
    }
    if (size >= MIN_ACRONYM && kind == NameKind.ORGANISATION) {
      addAcronym(ALL, compounds);
      addAcronym(shape, compounds);
    }
    return compounds;
  }

  private void addAcronym(int ofWords, List<Compound> compounds) {
    StringBuilder acronym = new StringBuilder();
    for (int i = 0; i < words.length; i++) {
      if ((ofWords & bit(i)) != 0) {
        acronym.append(Character.toUpperCase(Traits.initial(traits(i))));
      }
    }
    if (acronym.length() >= MIN_ACRONYM) {
      compounds.add(new Compound(acronym.toString(), TokenSignature.ANY, ALL));
    }
  }
}
