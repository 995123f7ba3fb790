package dev.crosslist.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Counts a file's bytes above ASCII, from which its encoding can be told. */
final class NonAsciiBytes {
  /** Western words have an accent here and there; other alphabets fill whole words. */
  private static final int LONG_RUN = 4;

  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer run = ByteBuffer.allocate(1 << 12);
  private final CharBuffer decoded = CharBuffer.allocate(1 << 12);
  private long line = 1;
  private long firstBadLine;
  private long validRuns;
  private long shortInvalidRuns;
  private long longInvalidRuns;

  private NonAsciiBytes() {}

  static NonAsciiBytes in(Input file) throws IOException {
    NonAsciiBytes counts = new NonAsciiBytes();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = file.open()) {
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        counts.scan(buffer, n);
      }
    }
    counts.endRun();
    return counts;
  }

  boolean areUtf8() {
    return firstBadLine == 0;
  }

  /** True also for UTF-8 with stray bytes. */
  boolean areMostlyUtf8() {
    return validRuns >= shortInvalidRuns + longInvalidRuns;
  }

  /** False for UTF-8 with stray bytes, and for a Cyrillic, Arabic or Asian code page. */
  boolean areWestern() {
    return shortInvalidRuns > 4 * (validRuns + longInvalidRuns);
  }

  long firstBadLine() {
    return firstBadLine;
  }

  private void scan(byte[] bytes, int count) {
    boolean inRun = run.position() > 0;
    for (int i = 0; i < count; i++) {
      byte b = bytes[i];
      if (b < 0) {
        boolean startsCharacter = (b & 0x40) != 0;
        if (run.remaining() < (startsCharacter ? 4 : 1)) {
          endRun();
        }
        run.put(b);
        inRun = true;
      } else {
        if (inRun) {
          endRun();
          inRun = false;
        }
        if (b == '\n') {
          line++;
        }
      }
    }
  }

  private void endRun() {
    int length = run.flip().remaining();
    if (utf8.reset().decode(run, decoded.clear(), true).isError()) {
      firstBadLine = firstBadLine == 0 ? line : firstBadLine;
      if (length < LONG_RUN) {
        shortInvalidRuns++;
      } else {
        longInvalidRuns++;
      }
    } else if (length > 0) {
      validRuns++;
    }
    run.clear();
  }
}
