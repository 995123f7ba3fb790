package dev.crosslist.snapshot;

import dev.crosslist.party.LinkedParty;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;

/** A snapshot's parties. Each is parsed on first use, and then replaces its line. Thread-safe. */
final class LazyParties extends AbstractList<LinkedParty> implements RandomAccess {
  /** Each is a line's bytes or a party. */
  private final AtomicReferenceArray<Object> entries;

  private final BiFunction<byte[], Integer, LinkedParty> parser;

  /** The parser takes a line and its position. */
  LazyParties(List<byte[]> lines, BiFunction<byte[], Integer, LinkedParty> parser) {
    this.entries = new AtomicReferenceArray<>(lines.toArray());
    this.parser = parser;
  }

  @Override
  public LinkedParty get(int position) {
    Object entry = entries.get(position);
    if (entry instanceof byte[] line) {
      entries.compareAndSet(position, line, parser.apply(line, position));
      entry = entries.get(position);
    }
    return (LinkedParty) entry;
  }

  @Override
  public int size() {
    return entries.length();
  }
}
