package dev.crosslist.screen.index;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A party with its names parsed. */
public final class IndexedParty {
  private final int number;
  private final LinkedParty entry;
  private final Party party;
  private final List<IndexedName> names = new ArrayList<>();

  /** Numbered in their order. */
  public static List<IndexedParty> all(List<LinkedParty> parties, NameMatcher matcher) {
    return IntStream.range(0, parties.size())
        .parallel()
        .mapToObj(number -> new IndexedParty(number, parties.get(number), matcher))
        .toList();
  }

  private IndexedParty(int number, LinkedParty entry, NameMatcher matcher) {
    this.number = number;
    this.entry = entry;
    this.party = entry.party();
    for (Name name : party.names()) {
      ParsedName parsed = matcher.parse(name.fullName(), kind());
      names.add(new IndexedName(this, names.size(), name.isWeak(), parsed, Letters.of(parsed)));
    }
  }

  /** Its place among all parties. */
  public int number() {
    return number;
  }

  public Party party() {
    return party;
  }

  public String entityId() {
    return entry.entityId();
  }

  public List<Link> links() {
    return entry.links();
  }

  public NameKind kind() {
    return NameKinds.of(party.entityType());
  }

  /** The primary name, then the aliases. */
  public List<IndexedName> names() {
    return names;
  }
}
