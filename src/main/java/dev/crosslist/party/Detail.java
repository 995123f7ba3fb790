package dev.crosslist.party;

import java.io.Serializable;

/** A fact with no column of its own. Facts that several lists give share the field names here. */
public record Detail(String field, String value) implements Serializable {
  public static final String POSITION = "Position";
  public static final String WEBSITE = "Website";
  public static final String EMAIL = "Email";
  public static final String PHONE = "Phone";
  public static final String REASONS = "Statement of reasons";
  public static final String ORGANISATION_TYPE = "Organisation type";
  public static final String FORMER_FLAG = "Former flag";
  public static final String YEAR_BUILT = "Year built";
  public static final String SANCTION = "Sanction";
  public static final String LAST_UPDATED = "Last updated";
  public static final String LIST = "List";
  public static final String COMMENT = "Comment";

  /** Present where the list states no type. See {@link Party#mayBe}. */
  public static final String TYPE_GUESSED_FROM = "Type guessed from";

  /** Present where the list gives no id. See {@link Party#hasStableId}. */
  public static final String ID_MADE_FROM = "Id made from";

  /** Present where a party, or some of its names, come from an earlier edition of its list. */
  public static final String CARRIED_OVER = "Carried over";
}
