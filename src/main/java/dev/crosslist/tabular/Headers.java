package dev.crosslist.tabular;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.files.Header;
import dev.crosslist.files.WordTable;
import dev.crosslist.party.IdKind;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.EnumUtils;
import org.jspecify.annotations.Nullable;

/** What the headers of customer files and watchlists mean. */
public final class Headers {
  private static final Map<String, Meaning> KNOWN = read("headers.txt");
  private static final Map<String, Meaning> FURTHER = read("further-headers.txt");

  private static final Pattern KEY =
      Pattern.compile(
          "(?:customer|cust|client|account|acct|member|user|contact|party|record|row|order|crm|internal|kunden)?"
              + "(?:id|no|nr|num|nummer|ref|reference|key|code)"
              + "|(?:customer|cust|client|account|acct|member|record|row|order|reference)number");
  private static final Pattern OF_A_PARTY =
      Pattern.compile(
          ".*(?:name|alias|beneficiar|owner|holder|director|payee|payer|spouse|counterpart|signator).*");
  private static final Pattern OF_A_THING =
      Pattern.compile(
          ".*(?:user|file|street|city|town|state|region|country|product|host|domain|branch|plan|campaign).*"
              + "|.*(?:id|number|code|date|type|count|flag|ship)");
  private static final Pattern MONTH_FIRST_HINT = Pattern.compile("(?i)\\bmm?\\W?dd?\\W?yy");
  private static final Pattern DAY_FIRST_HINT = Pattern.compile("(?i)\\bdd?\\W?mm?\\W?yy");

  private static Map<String, Meaning> read(String table) {
    Map<String, Meaning> known = new HashMap<>();
    for (List<String> row : WordTable.rows(Headers.class, table)) {
      Meaning meaning =
          new Meaning(
              Field.valueOf(row.get(0)),
              EnumUtils.getEnum(Use.class, row.get(1), Use.PLAIN),
              EnumUtils.getEnum(IdKind.class, row.get(1)));
      row.subList(2, row.size()).forEach(header -> known.put(Header.looseKey(header), meaning));
    }
    return known;
  }

  /** What a header tells beyond its field. */
  public enum Use {
    PLAIN,
    /** "Name" beside "Vorname" is the surname, and beside "Surname" the given name. */
    NAME_OR_PART,
    /** An organisation, which the row's birth date does not describe. */
    COMPANY,
    /** A former or other name, or several. */
    ALIAS,
    /** A maiden name, which goes with the given names. */
    FORMER_SURNAME,
    /** A mail or web address, which is searched as a number but cannot stand in for the name. */
    CONTACT
  }

  public record Meaning(Field field, Use use, @Nullable IdKind idKind) implements Serializable {
    boolean isOtherName() {
      return use == Use.ALIAS || use == Use.FORMER_SURNAME;
    }
  }

  private Headers() {}

  public static Optional<Meaning> meaning(String header) {
    return Optional.ofNullable(KNOWN.get(Header.looseKey(header)));
  }

  /** As {@link #meaning(String)}, with the headers that only customer files have. */
  static Optional<Meaning> meaningInCustomerFile(String header) {
    String key = Header.looseKey(header.replace("%", "pct"));
    return Optional.ofNullable(KNOWN.getOrDefault(key, FURTHER.get(key)));
  }

  /** Of a column that the user has named for a field. */
  public static Meaning meaning(String header, Field field) {
    boolean customerNumber = field == Field.ID_NUMBER && suggestsKey(header);
    return meaning(header)
        .filter(known -> known.field == field)
        .orElse(new Meaning(field, Use.PLAIN, customerNumber ? IdKind.OTHER : null));
  }

  /** The order that a header such as "DOB (mm/dd/yyyy)" states. */
  public static Optional<DateOrder.First> dateOrder(String header) {
    if (MONTH_FIRST_HINT.matcher(header).find()) {
      return Optional.of(DateOrder.First.MONTH);
    }
    return DAY_FIRST_HINT.matcher(header).find()
        ? Optional.of(DateOrder.First.DAY)
        : Optional.empty();
  }

  /** Whether it is a header such as "Ref" or "Customer ID". */
  public static boolean suggestsKey(String header) {
    return KEY.matcher(Header.looseKey(header)).matches();
  }

  /** Whether it is a prefix such as "product" or "branch". */
  static boolean suggestsThing(String prefix) {
    return OF_A_THING.matcher(Header.looseKey(prefix)).matches();
  }

  public static boolean suggestsNames(String header) {
    String key = Header.looseKey(header);
    return meaningInCustomerFile(header)
        .map(known -> known.field.isName())
        .orElse(OF_A_PARTY.matcher(key).matches() && !OF_A_THING.matcher(key).matches());
  }
}
