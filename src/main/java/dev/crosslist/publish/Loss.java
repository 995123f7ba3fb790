package dev.crosslist.publish;

import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.lists.Rejection;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a list no longer gives of a party of the previous run: the whole party, or some of its
 * names.
 *
 * @param now the party in this edition, or null where it is missing
 * @param idIsTaken whether some party of this edition has its former id
 */
record Loss(@Serialized Party before, @Serialized @Nullable Party now, boolean idIsTaken) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final String WHOLE = "the whole entry, as its record may be one that was rejected";
  private static final String NAMES = "some names, as their record was rejected";

  /** What is known of whose a rejected record is. */
  record Clue(@Nullable String reference, Set<String> words) implements Serializable {
    static Clue of(Rejection rejection) {
      return new Clue(rejection.reference(), Set.copyOf(wordsOf(rejection.text())));
    }
  }

  List<Name> names() {
    Set<String> kept =
        now == null
            ? Set.of()
            : now.names().stream().map(Name::fullName).collect(Collectors.toSet());
    return before.names().stream().filter(name -> !kept.contains(name.fullName())).toList();
  }

  /**
   * The places of the clues that have the party's reference, or every word of a lost strong name.
   */
  List<Integer> explainedBy(List<Clue> clues) {
    List<List<String>> names =
        names().stream()
            .filter(name -> !name.isWeak())
            .map(name -> wordsOf(name.fullName()))
            .filter(words -> !words.isEmpty())
            .toList();
    return IntStream.range(0, clues.size())
        .filter(
            i ->
                hasReference(clues.get(i).reference)
                    || names.stream().anyMatch(clues.get(i).words::containsAll))
        .boxed()
        .toList();
  }

  /** Whether this record, which explains no other loss, may be the missing party's. */
  boolean mayBe(Clue clue) {
    return now == null && (clue.reference == null || !before.hasStableId());
  }

  boolean wasCarriedOver() {
    return before.details(Detail.CARRIED_OVER).contains(WHOLE);
  }

  /** The party with what it had lost. {@code idSuffix} sets it apart if another has its id. */
  Party restored(String idSuffix) {
    if (now != null) {
      List<Name> aliases =
          names().stream()
              .map(
                  name ->
                      name.aliasType() == AliasType.PRIMARY
                          ? name.as(AliasType.ALSO_KNOWN_AS)
                          : name)
              .toList();
      return now.withAdded(aliases, new Detail(Detail.CARRIED_OVER, NAMES));
    }
    Party party =
        wasCarriedOver()
            ? before
            : before.withAdded(List.of(), new Detail(Detail.CARRIED_OVER, WHOLE));
    return idIsTaken ? party.withIdSuffix(idSuffix) : party;
  }

  /** The rows of ConList go by their Group ID. */
  private boolean hasReference(@Nullable String reference) {
    return reference != null
        && (before.partyId().equals(before.source() + "-" + reference)
            || reference.equals(Objects.toString(before.ukGroupId(), null)));
  }

  private static List<String> wordsOf(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }
}
