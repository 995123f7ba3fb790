package dev.crosslist.files;

import java.io.IOException;
import java.io.Reader;
import org.apache.commons.csv.CSVException;

/** Keeps what a CSV parser has lately read, so that a new parser can go on after a broken line. */
final class RewindableReader extends Reader {
  private static final int CHUNK_CHARS = 1 << 13;

  private final Reader source;
  private final StringBuilder kept = new StringBuilder();

  /** The place of the first kept character, counted from where the parser started. */
  private long keptFrom;

  private int given;

  RewindableReader(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (given == kept.length() && given > Limits.RECORD_CHARS / 2) {
      throw new CSVException("a quoted text does not end");
    }
    if (!has(given)) {
      return -1;
    }
    int count = Math.min(length, kept.length() - given);
    kept.getChars(given, given + count, buffer, offset);
    given += count;
    return count;
  }

  void forgetBefore(long position) {
    int count = (int) (position - keptFrom);
    if (count > CHUNK_CHARS) {
      kept.delete(0, count);
      given -= count;
      keptFrom = position;
    }
  }

  /**
   * The line, with its ending, that starts so many lines after a position. Reading goes on after
   * it, where positions start again from 0.
   */
  String takeLine(long position, long linesAfter) throws IOException {
    int start = (int) (position - keptFrom);
    for (long line = 0; line < linesAfter; line++) {
      start = endOfLine(start);
    }
    int end = endOfLine(start);
    String line = kept.substring(start, end);
    kept.delete(0, end);
    keptFrom = 0;
    given = 0;
    return line;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private int endOfLine(int start) throws IOException {
    int at = start;
    while (has(at)) {
      char c = kept.charAt(at++);
      if (c == '\n' || (c == '\r' && !(has(at) && kept.charAt(at) == '\n'))) {
        break;
      }
    }
    return at;
  }

  private boolean has(int index) throws IOException {
    if (index == kept.length()) {
      char[] chunk = new char[CHUNK_CHARS];
      kept.append(chunk, 0, Math.max(0, source.read(chunk)));
    }
    return index < kept.length();
  }
}
