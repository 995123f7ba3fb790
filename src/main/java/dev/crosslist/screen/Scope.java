package dev.crosslist.screen;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Which parties a query searches. It applies before the limit and the totals.
 *
 * @param sources the codes of the lists to search; empty for all
 * @param excluded party or entity ids to leave out, in any case
 */
public record Scope(Set<String> sources, Set<String> excluded) implements Serializable {
  public static final Scope ALL = new Scope(Set.of(), Set.of());

  public Scope {
    sources =
        sources.stream()
            .map(code -> code.toUpperCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());
    excluded = Set.copyOf(excluded);
  }

  /** Reads codes and ids that are separated by commas. Null stands for none. */
  public static Scope parse(@Nullable String sources, @Nullable String excluded) {
    return new Scope(items(sources), items(excluded));
  }

  public boolean includesList(String code) {
    return sources.isEmpty() || sources.contains(code);
  }

  /**
   * Refuses a list that the run lacks, as every name would be clear of it.
   *
   * @throws BadInputException unless every source is among {@code codes}
   */
  public void requireListsAmong(List<String> codes) {
    for (String source : new TreeSet<>(sources)) {
      if (!codes.contains(source)) {
        throw new BadInputException(
            "source must be among this run's lists, %s, not %s"
                .formatted(Text.listed(codes), StringUtils.abbreviate(source, 40)));
      }
    }
  }

  /** Holds only once {@link EntryIndex#resolve} has turned the exclusions into party ids. */
  boolean includes(Party party) {
    return includesList(party.source()) && !excluded.contains(party.partyId());
  }

  private static Set<String> items(@Nullable String text) {
    return Stream.of(StringUtils.split(requireNonNullElse(text, ""), ','))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .collect(Collectors.toSet());
  }
}
