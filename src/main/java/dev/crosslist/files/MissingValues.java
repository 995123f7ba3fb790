package dev.crosslist.files;

import java.util.Set;

/** What databases, spreadsheets and data frames write for a missing value. */
public final class MissingValues {
  /** Case counts, because Na, Nan and Null are names. */
  private static final Set<String> MARKERS =
      Set.of(
          ("NULL null (null) <null> [NULL] None none NONE nan NaN NaT <NA> N/A n/a N/a n.a. \\N undefined"
                  + " #N/A #NV #REF! #VALUE! #NAME? #NULL! #NUM! #DIV/0! - -- --- – — . ?")
              .split(" "));

  private MissingValues() {}

  public static boolean includes(String text) {
    return MARKERS.contains(text);
  }
}
