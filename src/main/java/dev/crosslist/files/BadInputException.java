package dev.crosslist.files;

/**
 * An error in the input that the user can fix. The message is all that they see, so it must stand
 * alone.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String file, String cause) {
    this(file + ": " + cause);
  }

  public BadInputException(String file, long line, String cause) {
    this(file + ", line " + line + ": " + cause);
  }
}
