package dev.crosslist.screen.index;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.SoundKey;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** The words of a name, listed or sought. A set of them is an int, with a bit for each. */
final class Phrase {
  /** Words beyond the last bit share it. */
  static final int BITS = 20;

  static final int ALL = (1 << BITS) - 1;

  /** Beside the keywords: the name has brackets or quotes, so it can do without many words. */
  static final int HAS_ASIDE = 1 << BITS;

  private static final int MOST_JOINED = 3;
  private static final int FEWEST_INITIALS = 3;
  private static final double ALIKE = 0.7;
  private static final double LEFT_OUT = 0.15;

  private final ParsedName name;
  private final Term[] terms;
  private final int shape;

  /** Takes the key and the {@link Sketch} of some words written as one. */
  interface Compound {
    void accept(String key, long sketch, int run);
  }

  Phrase(ParsedName name, Function<String, Term> vocabulary) {
    this.name = name;
    this.terms = new Term[name.words().size()];
    int keywords = 0;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = vocabulary.apply(name.words().get(i));
      keywords |= terms[i].isKeyword() ? bit(i) : 0;
    }
    int all = (1 << Math.min(terms.length, BITS)) - 1;
    this.shape = (keywords != 0 ? keywords : all) | (name.hasAside() ? HAS_ASIDE : 0);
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
        sound = SoundKey.join(sound, terms[end].sound());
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

  /** A guess, from 0 to 1, at how well a listed name will score against this one. */
  double promise(Overlap overlap) {
    double all = 0;
    double found = 0;
    for (int i = 0; i < terms.length; i++) {
      all += terms[i].nats();
      if ((overlap.queryAlike() & bit(i)) != 0) {
        found += terms[i].nats() * ((overlap.querySame() & bit(i)) != 0 ? 1 : ALIKE);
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
