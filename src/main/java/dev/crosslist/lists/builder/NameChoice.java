package dev.crosslist.lists.builder;

import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Name;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Picks the primary name by one fixed rule, as a list may mark two names primary, or none. */
final class NameChoice {
  private static final Comparator<Name> BEST_FIRST =
      Comparator.comparing((Name name) -> !name.isLatin())
          .thenComparing(name -> name.aliasType() != AliasType.PRIMARY)
          .thenComparing(Name::isWeak)
          .thenComparing(name -> -name.fullName().length())
          .thenComparing(Name::fullName);

  private NameChoice() {}

  /** Latin before other scripts, then marked primary, then strong, then the longest. */
  static Name primary(Collection<Name> names) {
    Name best = Collections.min(names, BEST_FIRST);
    return Name.of(AliasType.PRIMARY, AliasQuality.STRONG, best.nameParts(), best.id());
  }

  /** All other names. Those with the primary name's very parts add nothing. */
  static List<Name> aliases(Collection<Name> names, Name primary) {
    return names.stream()
        .filter(name -> !name.nameParts().equals(primary.nameParts()) || isOwnEntry(name, primary))
        .map(
            name -> name.aliasType() == AliasType.PRIMARY ? name.as(AliasType.ALSO_KNOWN_AS) : name)
        .distinct()
        .toList();
  }

  private static boolean isOwnEntry(Name name, Name primary) {
    return name.aliasType() != AliasType.PRIMARY
        && name.id() != null
        && !name.id().equals(primary.id());
  }
}
