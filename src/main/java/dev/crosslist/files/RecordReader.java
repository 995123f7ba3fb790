package dev.crosslist.files;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;

/** Feeds a parser, and stops it before one endless record can fill the memory. */
public final class RecordReader extends Reader {
  private static final char END_OF_FILE_MARK = 0x1A;

  private final String file;
  private final PushbackReader text;
  private long line = 1;
  private long taken;
  private char last = '\n';
  private boolean marked;

  public RecordReader(Input file) throws IOException {
    this.file = file.name();
    this.text = new PushbackReader(Decoding.open(file));
  }

  /** Tells where the next record starts, and resets the count towards its size limit. */
  public void startRecord(long startLine) {
    line = startLine;
    taken = 0;
  }

  /** Skips the white space that XML forbids before its declaration, and counts its lines. */
  public int skipBlankStart() throws IOException {
    int lines = 0;
    char[] next = new char[1];
    while (read(next, 0, 1) > 0) {
      if (!Character.isWhitespace(next[0])) {
        text.unread(next[0]);
        break;
      }
      lines += next[0] == '\n' ? 1 : 0;
    }
    return lines;
  }

  /** Known once all is read. */
  Ending ending() {
    if (marked) {
      return Ending.MARKED;
    }
    return last == '\n' || last == '\r' ? Ending.AFTER_LINE : Ending.MID_LINE;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = decode(buffer, offset, length);
    if (count > 0) {
      taken += count;
      last = buffer[offset + count - 1];
      // A spreadsheet pads the mark's line with separators, so it need not come last.
      for (int i = Math.max(0, count - 64); i < count; i++) {
        marked |= buffer[offset + i] == END_OF_FILE_MARK;
      }
    }
    if (taken > Limits.RECORD_CHARS) {
      throw new BadInputException(file, line, Limits.tooLong("the record", Limits.RECORD_CHARS));
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private int decode(char[] buffer, int offset, int length) throws IOException {
    try {
      return text.read(buffer, offset, length);
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          file, "the text is cut short or damaged after line " + line + ": it cannot be decoded");
    }
  }
}
