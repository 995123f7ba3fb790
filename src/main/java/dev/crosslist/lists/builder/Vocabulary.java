package dev.crosslist.lists.builder;

import dev.crosslist.files.TableRow;
import dev.crosslist.files.WordTable;
import dev.crosslist.lists.Notes;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Countries;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates one record's words into those that all lists share, and remembers the originals. */
public final class Vocabulary {
  /** For each field, the common word for each published one. */
  private static final Map<String, Map<String, String>> WORDS = new HashMap<>();

  private static final Set<String> PLACEHOLDERS =
      Set.of("na", "n/a", "-", "unknown", "undetermined", "none identified");

  static {
    for (List<String> row : WordTable.rows(Vocabulary.class, "vocabulary.txt")) {
      Map<String, String> words = WORDS.computeIfAbsent(row.get(0), field -> new HashMap<>());
      row.subList(1, row.size()).forEach(word -> words.put(TableRow.key(word), row.get(1)));
    }
  }

  private final Notes notes;
  private final Set<Detail> asPublished = new LinkedHashSet<>();

  Vocabulary(Notes notes) {
    this.notes = notes;
  }

  /** Whether a list wrote this only to say that it does not know. */
  public static boolean isPlaceholder(String text) {
    return text.length() < 16 && PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** An unknown type becomes Entity, so that the party is still matched and screened. */
  public PartyType type(String published) {
    return constant("entity_type", published, PartyType.values()).orElse(PartyType.ENTITY);
  }

  public AliasType aliasType(String published) {
    return constant("alias_type", published, AliasType.values()).orElse(AliasType.ALSO_KNOWN_AS);
  }

  /** An alias is strong unless the list calls it weak. */
  public AliasQuality quality(@Nullable String published) {
    return published == null
        ? AliasQuality.STRONG
        : constant("alias_quality", published, AliasQuality.values()).orElse(AliasQuality.STRONG);
  }

  public @Nullable String gender(String published) {
    return word("gender", published).orElse(null);
  }

  /** The common name, or the text itself where it names no known country. */
  public @Nullable String country(@Nullable String published) {
    if (published == null || isPlaceholder(published)) {
      return null;
    }
    return translated("country", published, Countries.named(published)).orElse(published);
  }

  /** Keeps text that a reader has taken apart or reworded. */
  public void keep(String field, String published) {
    asPublished.add(new Detail(field, published));
  }

  List<Detail> asPublished() {
    return List.copyOf(asPublished);
  }

  private <T extends Labelled> Optional<T> constant(String field, String published, T[] constants) {
    return word(field, published).flatMap(label -> Labelled.find(constants, label));
  }

  private Optional<String> word(String field, String published) {
    String common = WORDS.getOrDefault(field, Map.of()).get(TableRow.key(published));
    return translated(field, published, Optional.ofNullable(common));
  }

  private Optional<String> translated(String field, String published, Optional<String> common) {
    if (common.isEmpty()) {
      notes.count("unknown " + field.replace('_', ' '), published);
    }
    if (!common.equals(Optional.of(published))) {
      keep(field, published);
    }
    return common;
  }
}
