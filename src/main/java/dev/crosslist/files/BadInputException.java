package dev.crosslist.files;

/**
 * An error in the input that the user can fix. The message is all that they see, so it must stand
 * alone.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public BadInputException(String message) {
    super(message);
    this.reason = message;
  }

  public BadInputException(String file, String cause) {
    super(file + ": " + cause);
    this.reason = cause;
  }

  public BadInputException(String file, long line, String cause) {
    this(file + ", line " + line, cause);
  }

  /** The message without the file and the line. */
  public String reason() {
    return reason;
  }
}
