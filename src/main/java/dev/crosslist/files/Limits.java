package dev.crosslist.files;

/** What no input may exceed. Each is several times what the largest real list needs. */
public final class Limits {
  static final long MIB = 1 << 20;

  /** Of a file as it is stored, and of all that an archive unpacks to, unless it is streamed. */
  public static final long FILE_BYTES = 1024 * MIB;

  /** A zip archive is held in memory, and so are the texts of a workbook. */
  public static final long ZIP_BYTES = 256 * MIB;

  public static final int FILES_TOGETHER = 200;
  public static final int RECORD_CHARS = 4_000_000;

  /** A nested FollowTheMoney entity holds all its neighbours on one line. */
  public static final int ENTITY_LINE_CHARS = 64_000_000;

  public static final int FIELD_CHARS = 100_000;
  public static final int XML_DEPTH = 50;

  private Limits() {}

  /** As in "the file is larger than the limit of 256 MiB". */
  public static String exceeded(long bytes) {
    return "larger than the limit of " + Text.count(bytes / MIB) + " MiB";
  }

  public static String tooLong(String what, int chars) {
    return what + " is longer than the limit of " + Text.count(chars) + " characters";
  }
}
