package dev.crosslist;

import dev.crosslist.files.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A file, option or session cannot be used. The message names which, the place and the cause. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private InvalidInputException(BadInputException cause) {
    super(cause.getMessage(), cause);
  }

  /** Does the work, and reports bad input as this type, however deep Spark has wrapped it. */
  static <T> T from(IOSupplier<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Exception e) {
      // Not RuntimeException: Scala throws the checked SparkException undeclared.
      BadInputException badInput = ExceptionUtils.throwableOfType(e, BadInputException.class);
      throw badInput == null
          ? ExceptionUtils.asRuntimeException(e)
          : new InvalidInputException(badInput);
    }
  }
}
