package dev.crosslist.screen.index;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.PhoneticKey;
import dev.crosslist.names.Word;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** The words of a name, listed or sought. A set of them is an int, with a bit for each. */
final class Phrase {
  /** Words beyond the last bit share it. */
  static final int BITS = 20;

  static final int ALL = (1 << BITS) - 1;

  /** Beside the keywords: the name has brackets, quotes or initials, so few words may pair. */
  static final int HAS_ASIDE = 1 << BITS;

  private static final int MOST_JOINED = 3;
  private static final int FEWEST_INITIALS = 3;
  private static final double ALIKE = 0.7;
  private static final double LEFT_OUT = 0.15;

  // The information that paired words need to outweigh a word left over in each name.
  private static final double NATS_FOR_CONFLICT = 8;
  private static final double NATS_PER_CONFLICT = 4;
  private static final double RARE_WORD = 13;

  private final ParsedName name;
  private final Term[] terms;
  private final int shape;
  private final int ordinary;

  /** One word of a person's name, which a birth date may raise to an alert. */
  private final boolean loneName;

  /** Takes the key and the {@link Sketch} of some words written as one. */
  interface Compound {
    void accept(String key, long sketch, int run);
  }

  Phrase(ParsedName name, Function<Word, Term> vocabulary) {
    this.name = name;
    List<Word> words = name.comparedWords();
    this.terms = new Term[words.size()];
    int keywords = 0;
    int ordinaryWords = 0;
    boolean initials = false;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = vocabulary.apply(words.get(i));
      keywords |= words.get(i).isKeyword() ? bit(i) : 0;
      ordinaryWords |= words.get(i).isOrdinary() ? bit(i) : 0;
      initials |= words.get(i).text().length() == 1 && name.kind() == NameKind.PERSON;
    }
    int all = (1 << Math.min(terms.length, BITS)) - 1;
    this.shape =
        (keywords != 0 ? keywords : all) | (name.hasOptionalPart() || initials ? HAS_ASIDE : 0);
    this.ordinary = ordinaryWords;
    this.loneName = name.kind() == NameKind.PERSON && Candidate.isOneWord(name);
  }

  ParsedName name() {
    return name;
  }

  /** The words that tell who is meant, or all where none does, and {@link #HAS_ASIDE}. */
  int shape() {
    return shape;
  }

  int size() {
    return terms.length;
  }

  long sketch(int word) {
    return terms[word].sketch();
  }

  void forEachKeyword(ObjIntConsumer<Term> action) {
    for (int i = 0; i < terms.length; i++) {
      if ((shape & bit(i)) != 0) {
        action.accept(terms[i], bit(i));
      }
    }
  }

  /** The sounds of neighbouring words, as in Cholsu for Chol Su, and the initials of them all. */
  void forEachCompound(Compound action) {
    for (int start = 0; start < terms.length; start++) {
      String sound = terms[start].sound();
      long sketch = terms[start].sketch();
      int run = bit(start);
      int mostJoined = terms.length == MOST_JOINED + 1 ? terms.length : MOST_JOINED;
      for (int end = start + 1; end < Math.min(terms.length, start + mostJoined); end++) {
        sound = PhoneticKey.join(sound, terms[end].sound());
        sketch = Sketch.join(sketch, terms[end].sketch());
        run |= bit(end);
        action.accept(sound, sketch, run);
      }
    }
    if (terms.length >= FEWEST_INITIALS && name.kind() == NameKind.ORGANISATION) {
      initials(ALL, action);
      initials(shape, action);
    }
  }

  /**
   * Whether the matcher might accept a listed name with this overlap. The bounds are set by what
   * the benchmark IndexRecall loses.
   */
  boolean mayMatch(Overlap overlap) {
    int listedLeft = overlap.listedLeft();
    int queryLeft = overlap.queryLeft();
    int conflicts = Math.min(listedLeft, queryLeft);
    if (queryLeft == 0 && (listedLeft == 0 || loneName)) {
      return true;
    }
    if (overlap.pairs() > 1) {
      return conflicts == 0
          || information(overlap.queryAlike()) >= NATS_FOR_CONFLICT + NATS_PER_CONFLICT * conflicts;
    }
    boolean joinedBesideTradeWords = listedLeft == 0 && overlap.isJoined() && ordinary != 0;
    return (overlap.hasClosePair() || joinedBesideTradeWords)
        && onePairMayMatch(overlap, conflicts);
  }

  /** Initials or an aside must explain the other words, or in a firm's name trade words. */
  private boolean onePairMayMatch(Overlap overlap, int conflicts) {
    boolean equal = overlap.sharesKeyword();
    boolean rare = information(overlap.queryAlike() & ~ordinary) >= RARE_WORD;
    if (name.kind() == NameKind.ORGANISATION) {
      boolean tradeWords = (overlap.queryUnpaired() & ~ordinary) == 0;
      return (conflicts == 0 && (overlap.listedLeft() <= 1 || overlap.hasAside()))
          ? equal || tradeWords || hasAside() || overlap.isJoined()
          : rare && (equal || (tradeWords && overlap.listedLeft() <= 1));
    }
    if (conflicts > 0) {
      return equal && rare && hasAside();
    }
    return equal
        ? overlap.listedLeft() <= 1 || overlap.hasAside()
        : hasAside() || (overlap.queryLeft() == 0 && (overlap.isJoined() || overlap.hasAside()));
  }

  private boolean hasAside() {
    return (shape & HAS_ASIDE) != 0;
  }

  private double information(int words) {
    double nats = 0;
    for (int rest = words; rest != 0; rest &= rest - 1) {
      nats += terms[Integer.numberOfTrailingZeros(rest)].word().information();
    }
    return nats;
  }

  /** A guess, from 0 to 1, at how well a listed name will score against this one. */
  double promise(Overlap overlap) {
    double all = 0;
    double found = 0;
    for (int i = 0; i < terms.length; i++) {
      all += terms[i].word().information();
      if ((overlap.queryAlike() & bit(i)) != 0) {
        found += terms[i].word().information() * ((overlap.querySame() & bit(i)) != 0 ? 1 : ALIKE);
      }
    }
    return found == 0 ? 0 : found / all / (1 + LEFT_OUT * overlap.listedLeft());
  }

  private void initials(int words, Compound action) {
    StringBuilder initials = new StringBuilder();
    for (int i = 0; i < terms.length; i++) {
      if ((words & bit(i)) != 0) {
        initials.append(Character.toUpperCase(terms[i].text().charAt(0)));
      }
    }
    if (initials.length() >= FEWEST_INITIALS) {
      action.accept(initials.toString(), Sketch.ANY, ALL);
    }
  }

  private static int bit(int place) {
    return 1 << Math.min(place, BITS - 1);
  }
}
