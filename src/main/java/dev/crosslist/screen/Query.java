package dev.crosslist.screen;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.MissingValues;
import dev.crosslist.files.Text;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What to screen. Faults are {@link BadInputException}s that name the parameter.
 *
 * @param id a passport, registration, IMO or wallet number; it may stand in for the name
 * @param threshold the greatest edit distance of the third tier
 */
public record Query(
    @Nullable String name,
    @Nullable String id,
    Qualifiers qualifiers,
    Scope scope,
    int threshold,
    int limit) {
  public static final int DEFAULT_THRESHOLD = 4;
  public static final int MAX_THRESHOLD = 10;
  public static final int DEFAULT_LIMIT = 20;
  public static final int MAX_LIMIT = 100;
  public static final int MAX_TEXT_LENGTH = 500;

  public Query {
    name = checked("name", name);
    id = checked("id", id);
    if (name == null && id == null) {
      throw new BadInputException("name is missing: give a name, an id or both");
    }
    requireWithin("threshold", threshold, 0, MAX_THRESHOLD);
    requireWithin("limit", limit, 1, MAX_LIMIT);
  }

  public static Query named(String name) {
    return new Query(name, null, Qualifiers.NONE, Scope.ALL, DEFAULT_THRESHOLD, DEFAULT_LIMIT);
  }

  public static Query numbered(String id) {
    return new Query(null, id, Qualifiers.NONE, Scope.ALL, DEFAULT_THRESHOLD, DEFAULT_LIMIT);
  }

  /** Reads the parameters of {@code GET /screen}. One that is null or blank counts as not given. */
  public static Query parse(Function<String, @Nullable String> parameters) {
    return new QueryParameters(parameters).query();
  }

  public Query withThreshold(int edits) {
    return new Query(name, id, qualifiers, scope, edits, limit);
  }

  public Query withLimit(int maxHits) {
    return new Query(name, id, qualifiers, scope, threshold, maxHits);
  }

  public Query withScope(Scope parties) {
    return new Query(name, id, qualifiers, parties, threshold, limit);
  }

  public @Nullable PartyType type() {
    return qualifiers.type();
  }

  /** The name, and the name without a word such as NULL that joining its parts has left in it. */
  List<String> names() {
    if (name == null) {
      return List.of();
    }
    List<String> words = new ArrayList<>(Arrays.asList(StringUtils.split(name, ' ')));
    boolean changed = words.removeIf(word -> word.length() > 1 && MissingValues.includes(word));
    String rest = changed ? String.join(" ", words) : "";
    return rest.codePoints().anyMatch(Character::isLetterOrDigit)
        ? List.of(name, rest)
        : List.of(name);
  }

  /** Whether the party is in the scope. */
  boolean searches(Party party) {
    return scope.includes(party);
  }

  /** Whether it is also of the type that was asked for. */
  boolean admits(Party party) {
    PartyType type = type();
    return searches(party) && (type == null || party.mayBe(type));
  }

  /** What was given, but does not count. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    DateSpan born = qualifiers.birthDate();
    if (born != null && qualifiers.dateInDoubt()) {
      warnings.add(
          "the birth date " + born.iso() + " looks like a placeholder, and rules out no name");
    }
    if (id != null && Text.isRoundedNumber(id)) {
      warnings.add("the number " + id + " was rounded by a spreadsheet, and is not searched");
    }
    return warnings;
  }

  /** The tidied text of a name or a number, or null where it is blank. */
  public static @Nullable String checked(String parameter, @Nullable String given) {
    String text = Text.tidy(given);
    if (text != null && text.length() > MAX_TEXT_LENGTH) {
      throw new BadInputException(parameter + " is longer than " + MAX_TEXT_LENGTH + " characters");
    }
    if (text != null && text.codePoints().noneMatch(Character::isLetterOrDigit)) {
      throw new BadInputException(parameter + " has no letter or digit");
    }
    return text;
  }

  public static void requireWithin(String parameter, int value, int min, int max) {
    if (value < min || value > max) {
      throw new BadInputException(
          parameter + " must be from " + min + " to " + max + ", not " + value);
    }
  }
}
