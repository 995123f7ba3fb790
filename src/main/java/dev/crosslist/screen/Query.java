package dev.crosslist.screen;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What to screen. Faults are {@link BadInputException}s that name the parameter.
 *
 * @param id a passport, registration, IMO or wallet number; it may stand in for the name
 * @param type null where the name may be that of a person, an organisation or a ship
 * @param country as {@link Countries} names it
 * @param threshold the greatest edit distance of the third tier
 */
public record Query(
    @Nullable String name,
    @Nullable String id,
    @Nullable PartyType type,
    @Nullable String source,
    @Nullable DateSpan birthDate,
    @Nullable String country,
    int threshold,
    int limit) {
  public static final int DEFAULT_THRESHOLD = 4;
  public static final int GREATEST_THRESHOLD = 10;
  public static final int DEFAULT_LIMIT = 20;
  public static final int GREATEST_LIMIT = 100;
  public static final int LONGEST_TEXT = 500;

  public Query {
    name = checked("name", name);
    id = checked("id", id);
    if (name == null && id == null) {
      throw new BadInputException("name is missing: give a name, an id or both");
    }
    requireWithin("threshold", threshold, 0, GREATEST_THRESHOLD);
    requireWithin("limit", limit, 1, GREATEST_LIMIT);
  }

  public static Query named(String name) {
    return new Query(name, null, null, null, null, null, DEFAULT_THRESHOLD, DEFAULT_LIMIT);
  }

  public static Query numbered(String id) {
    return new Query(null, id, null, null, null, null, DEFAULT_THRESHOLD, DEFAULT_LIMIT);
  }

  /** Reads the parameters of {@code GET /screen}. One that is null or blank counts as not given. */
  public static Query parse(Function<String, @Nullable String> parameters) {
    return new QueryParameters(parameters).query();
  }

  public Query withThreshold(int edits) {
    return new Query(name, id, type, source, birthDate, country, edits, limit);
  }

  public Query withLimit(int most) {
    return new Query(name, id, type, source, birthDate, country, threshold, most);
  }

  boolean admits(Party party) {
    return (type == null || type == party.entityType())
        && (source == null || source.equals(party.source()));
  }

  /** The tidied text of a name or a number, or null where it is blank. */
  public static @Nullable String checked(String parameter, @Nullable String given) {
    String text = Text.tidy(given);
    if (text != null && text.length() > LONGEST_TEXT) {
      throw new BadInputException(parameter + " is longer than " + LONGEST_TEXT + " characters");
    }
    if (text != null && text.codePoints().noneMatch(Character::isLetterOrDigit)) {
      throw new BadInputException(parameter + " has no letter or digit");
    }
    return text;
  }

  public static void requireWithin(String parameter, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          parameter + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
