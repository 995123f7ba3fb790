package dev.crosslist.tabular;

import java.util.List;
import java.util.Locale;

/** What a column can say about a party. */
public enum Field {
  NAME,
  FIRST_NAME,
  MIDDLE_NAME,
  LAST_NAME,
  BIRTH_DATE,
  COUNTRY,
  TYPE,
  ID_NUMBER,
  /** What a row's participant is to the customer, as in "Director". */
  ROLE,
  /** A participant's share in the customer. */
  STAKE,
  /** Identifies the row, and is not screened. */
  KEY;

  public static final List<Field> NAME_PARTS = List.of(FIRST_NAME, MIDDLE_NAME, LAST_NAME);

  /** As in "birth-date", for the flag and the configuration key. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String flag() {
    return "--" + key() + "-column";
  }

  public boolean isName() {
    return this == NAME || NAME_PARTS.contains(this);
  }
}
