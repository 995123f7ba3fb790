package dev.crosslist.link.pairs;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.ParsedName;
import dev.crosslist.party.Party;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A party with its strong names parsed. It lives within one task. */
public record ParsedParty(Party party, List<ParsedName> names) {
  public static ParsedParty of(Party party) {
    return new ParsedParty(party, NameKinds.parse(party.strongNames(), party.entityType()));
  }

  /**
   * The sorted words of each name, by its text. Of names with equal words only the first counts.
   */
  public Map<String, List<String>> wordsByName() {
    Map<String, List<String>> byName = new LinkedHashMap<>();
    Set<List<String>> seen = new HashSet<>();
    for (ParsedName name : names) {
      List<String> words = name.words().stream().sorted().toList();
      if (seen.add(words)) {
        byName.put(name.text(), words);
      }
    }
    return byName;
  }
}
