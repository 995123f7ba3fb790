package dev.crosslist.index.names;

import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.IntLists;
import java.io.IOException;

/**
 * The terms of each listed name. A name's record holds its {@link NameTerms#shape}, its number of
 * words, and then an entry for each word and each compound. An entry packs, from the highest bit, a
 * term and the position and length of its span. The span of a word that is no keyword is empty.
 */
final class ForwardIndex {
  private static final int FIELD_BITS = 5;
  private static final int FIELD = (1 << FIELD_BITS) - 1;
  private static final int TERM = 2 * FIELD_BITS;

  static final int MAX_TERMS = 1 << (Integer.SIZE - TERM);

  // Positions in a record.
  private static final int WORD_COUNT = 1;
  private static final int FIRST_ENTRY = 2;

  private final IntLists records;

  /** Takes the names in their order: each one's start, then its words, then its compounds. */
  static final class Builder {
    private final IntLists.Builder records = new IntLists.Builder();
    private int names;

    void start(NameTerms name) {
      records.add(names, name.shape);
      records.add(names++, name.words.length);
    }

    void add(int term, int span) {
      int position = span == 0 ? 0 : Integer.numberOfTrailingZeros(span);
      records.add(names - 1, term << TERM | position << FIELD_BITS | Integer.bitCount(span));
    }

    ForwardIndex build() {
      return new ForwardIndex(records.build(names));
    }
  }

  private ForwardIndex(IntLists records) {
    this.records = records;
  }

  ForwardIndex(IndexInput in) {
    this(new IntLists(in));
  }

  void write(IndexOutput out) throws IOException {
    records.write(out);
  }

  int shape(int name) {
    return records.value(records.start(name));
  }

  int wordCount(int name) {
    return records.value(records.start(name) + WORD_COUNT);
  }

  /** The position of its first entry, for {@link #term} and {@link #span}. */
  int start(int name) {
    return records.start(name) + FIRST_ENTRY;
  }

  int end(int name) {
    return records.end(name);
  }

  int term(int position) {
    return records.value(position) >>> TERM;
  }

  /** The set of the name's words that the term stands for. */
  int span(int position) {
    int entry = records.value(position);
    return ((1 << (entry & FIELD)) - 1) << (entry >>> FIELD_BITS & FIELD);
  }
}
