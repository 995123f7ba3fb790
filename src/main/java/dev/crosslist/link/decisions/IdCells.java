package dev.crosslist.link.decisions;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Grid;
import dev.crosslist.files.Header;
import dev.crosslist.files.Input;
import dev.crosslist.files.TableRow;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The ids in a row of decisions or labels, also as a spreadsheet rewrites them. */
public record IdCells(String file, TableRow row) {
  /** 12345, US-12345, 12,345 or 12345.0. */
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:US-)?(?:(\\d{1,3}(?:[,.' ]\\d{3}){1,4})|(\\d{1,15}))(?:[.,]00?)?");

  private static final Pattern UK_PREFIX = Pattern.compile("(?i)^UK-");

  private static final Pattern PARTY_ID = Pattern.compile("([A-Za-z0-9]{2,12})-(\\S.*)");

  /**
   * The columns to demand of a file: those with party ids, unless it has more of the UK-US ones.
   */
  public static List<String> columns(Input file, List<String> neutral, List<String> ukUs)
      throws IOException {
    List<List<Grid.Line>> tables = Grid.heads(file);
    ToIntFunction<List<String>> named =
        columns ->
            tables.stream()
                .flatMap(rows -> Header.among(rows, columns).stream())
                .mapToInt(Header::named)
                .max()
                .orElse(0);
    return named.applyAsInt(ukUs) > named.applyAsInt(neutral) ? ukUs : neutral;
  }

  /**
   * From {@code left_id} and {@code right_id} in either order, or else {@code uk_id} and {@code
   * us_id}.
   */
  PairId pair() {
    if (row.get("left_id") == null
        && row.get("right_id") == null
        && (row.get("uk_id") != null || row.get("us_id") != null)) {
      return PairId.of(ukPartyId(), Party.US + "-" + number("us_id"));
    }
    String left = partyId("left_id");
    String right = partyId("right_id");
    requireTwoLists(left, right);
    return PairId.of(left, right);
  }

  public void requireTwoLists(String one, String other) {
    if (Party.sourceOf(one).equals(Party.sourceOf(other))) {
      throw fault(one + " and " + other + " are on one list, and only different lists are linked");
    }
  }

  public String partyId(String column) {
    return partyId(column, required(column));
  }

  /** Party ids separated by spaces. */
  public Set<String> partyIds(String column) {
    return Arrays.stream(StringUtils.split(requireNonNullElse(row.get(column), "")))
        .map(text -> partyId(column, text))
        .collect(Collectors.toSet());
  }

  /** Lists before 2021 have only the Group ID, which is a number. */
  public String ukPartyId() {
    String id = UK_PREFIX.matcher(required("uk_id")).replaceFirst("");
    return Party.UK + "-" + (NUMBER.matcher(id).matches() ? Long.toString(parse("uk_id", id)) : id);
  }

  private String partyId(String column, String text) {
    Matcher id = PARTY_ID.matcher(text);
    if (!id.matches()) {
      throw fault(column + " is \"" + text + "\", not a party id such as US-36");
    }
    return id.group(1).toUpperCase(Locale.ROOT) + "-" + id.group(2);
  }

  long number(String column) {
    return parse(column, required(column));
  }

  public @Nullable Long optionalNumber(String column) {
    return row.get(column) == null ? null : number(column);
  }

  /** Numbers separated by spaces. */
  public Set<Long> numbers(String column) {
    return Arrays.stream(StringUtils.split(requireNonNullElse(row.get(column), "")))
        .map(text -> parse(column, text))
        .collect(Collectors.toSet());
  }

  public BadInputException fault(String cause) {
    return new BadInputException(file, row.line(), cause);
  }

  private String required(String column) {
    return Optional.ofNullable(row.get(column)).orElseThrow(() -> fault(column + " is empty"));
  }

  private long parse(String column, String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw fault(column + " is \"" + text + "\", not a number");
    }
    return Long.parseLong(
        StringUtils.getDigits(requireNonNullElse(number.group(1), number.group(2))));
  }
}
