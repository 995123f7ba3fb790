package dev.crosslist.index.names;

import org.jspecify.annotations.Nullable;

/** A distinct listed name that the index found for a query. Thread-safe. */
public final class Candidate {
  private final NameIndex index;
  private final int name;
  private final QueryName query;
  private final Overlap overlap;
  private final boolean passedCascade;
  private final byte @Nullable [] features;

  /** A race is harmless. */
  private @Nullable NameComparison comparison;

  /** One that the cascade has not passed. */
  Candidate(NameIndex index, int name, QueryName query, Overlap overlap) {
    this(index, name, query, overlap, false, null);
  }

  Candidate(
      NameIndex index,
      int name,
      QueryName query,
      Overlap overlap,
      boolean passedCascade,
      byte @Nullable [] features) {
    this.passedCascade = passedCascade;
    this.index = index;
    this.name = name;
    this.query = query;
    this.overlap = overlap;
    this.features = features;
  }

  /** The name's number among those of all kinds. */
  public int id() {
    return index.idOf(name);
  }

  /** Whether its name may reach the score that the search asked for. */
  public boolean passedCascade() {
    return passedCascade;
  }

  /** The {@link CascadeFeature}s with which it passed. Null if it failed, or needed no test. */
  public byte @Nullable [] features() {
    return features;
  }

  /** How many primary names and aliases are this name. */
  public int bearerCount() {
    return index.bearerCount(name);
  }

  /** The number of the party of one of those. */
  public int party(int bearer) {
    return index.party(name, bearer);
  }

  /** Its position among that party's names: 0 for the primary name. */
  public int place(int bearer) {
    return index.place(name, bearer);
  }

  /** Aligns and scores the two names, once. */
  public NameComparison compare() {
    NameComparison known = comparison;
    if (known == null) {
      known = new NameComparison(index.parsed(name), query, overlap);
      comparison = known;
    }
    return known;
  }
}
