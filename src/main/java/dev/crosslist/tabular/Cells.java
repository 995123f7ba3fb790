package dev.crosslist.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.engine.rows.Rows;
import dev.crosslist.files.Text;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A table's values as text, and what they mean. */
public final class Cells {
  private static final Pattern NANOSECONDS = Pattern.compile("-?\\d{3,8}0{11}");
  private static final Map<String, PartyType> OTHER_TYPES =
      Map.of(
          "person", PartyType.INDIVIDUAL,
          "company", PartyType.ENTITY,
          "business", PartyType.ENTITY,
          "organisation", PartyType.ENTITY,
          "organization", PartyType.ENTITY,
          "ship", PartyType.VESSEL);

  private static final Pattern PERSON =
      Pattern.compile("(?:natural|private|physical) (?:person|individual)|personal|privatperson");
  private static final Pattern ORGANISATION =
      Pattern.compile("corporate|corporation|legal (?:entity|person)|institution|firm|unternehmen");
  private static final Pattern PERCENTAGE = Pattern.compile("[<>]?[\\d.,-]*[1-9][\\d.,-]*");
  private static final Pattern FRACTION = Pattern.compile("0?[.,]\\d+|1(?:[.,]0+)?");
  private static final int MAX_STAKE_LENGTH = 40;

  private Cells() {}

  /** A year or an id that a table stores as a floating-point number reads as it was typed. */
  public static String text(Object cell) {
    if (cell instanceof String text) {
      return text;
    } else if (cell instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    } else if (cell instanceof byte[] bytes) {
      return new String(bytes, UTF_8);
    }
    return Rows.java(cell).toString();
  }

  public static Optional<PartyType> partyType(String text) {
    return Labelled.find(PartyType.values(), text)
        .or(() -> Optional.ofNullable(OTHER_TYPES.get(text.toLowerCase(Locale.ROOT))));
  }

  /** As {@link #partyType}, with the words of customer systems. */
  public static Optional<PartyType> customerType(String text) {
    String words = text.toLowerCase(Locale.ROOT).replace('_', ' ');
    if (PERSON.matcher(words).matches()) {
      return Optional.of(PartyType.INDIVIDUAL);
    }
    return ORGANISATION.matcher(words).matches() ? Optional.of(PartyType.ENTITY) : partyType(text);
  }

  /** A bare number is a percentage, but one up to 1 may be a fraction, and stays as written. */
  public static String stake(String text) {
    return PERCENTAGE.matcher(text).matches() && !FRACTION.matcher(text).matches()
        ? Text.plainNumber(text) + "%"
        : StringUtils.abbreviate(text, MAX_STAKE_LENGTH);
  }

  /** Spark gives a Parquet timestamp of nanoseconds as their count since 1970. */
  public static Optional<DateSpan> birthDate(String text, DateOrder.First first) {
    if (isIsoDay(text)) { // The usual form, without the cost of regular expressions.
      return DateSpan.of(
          Integer.parseInt(text, 0, 4, 10),
          Integer.parseInt(text, 5, 7, 10),
          Integer.parseInt(text, 8, 10, 10));
    } else if (NANOSECONDS.matcher(text).matches()) {
      long seconds = Long.parseLong(text.substring(0, text.length() - 9));
      return Optional.of(DateSpan.ofDay(LocalDate.ofEpochDay(seconds / 86_400)));
    }
    return WrittenDates.birthDate(text, first);
  }

  private static boolean isIsoDay(String text) {
    boolean fits = text.length() == "yyyy-mm-dd".length();
    for (int i = 0; fits && i < text.length(); i++) {
      char c = text.charAt(i);
      fits = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
    }
    return fits;
  }

  /** Numbers stay numbers, so that a minus sign is not taken for a formula. */
  public static List<@Nullable Object> forCsv(Row row) {
    List<@Nullable Object> cells = new ArrayList<>(row.size());
    for (int i = 0; i < row.size(); i++) {
      Object cell = row.get(i);
      cells.add(cell == null || cell instanceof Number ? cell : text(cell));
    }
    return cells;
  }
}
