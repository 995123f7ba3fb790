package dev.crosslist.bulk;

import java.util.List;
import java.util.Locale;

/** What a column can say about a customer. */
public enum Field {
  NAME,
  FIRST_NAME,
  MIDDLE_NAME,
  LAST_NAME,
  BIRTH_DATE,
  COUNTRY,
  TYPE,
  ID_NUMBER,
  /** Identifies the customer, and is not screened. */
  KEY;

  static final List<Field> NAME_PARTS = List.of(FIRST_NAME, MIDDLE_NAME, LAST_NAME);

  /** As in "birth-date", for the flag and the configuration key. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String flag() {
    return "--" + key() + "-column";
  }

  boolean isName() {
    return this == NAME || NAME_PARTS.contains(this);
  }
}
