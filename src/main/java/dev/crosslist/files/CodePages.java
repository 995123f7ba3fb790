package dev.crosslist.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Guesses a file's single-byte code page: the one under which its words have the fewest characters
 * that no word would have. One accented name is enough, which is too little for n-gram detectors.
 */
final class CodePages {
  /** The earlier wins a tie. */
  private static final List<String> LIKELY =
      List.of("windows-1252", "windows-1250", "windows-1251", "x-MacRoman", "IBM850", "IBM866");

  private static final String PUNCTUATION = "’‘“”«»–—€£°№\u00A0";
  private static final int CHUNK_BYTES = 1 << 14;
  private static final int SAMPLE_BYTES = 1 << 18;

  private CodePages() {}

  static Charset likeliest(Input file) throws IOException {
    byte[] sample = sample(file);
    return LIKELY.stream()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .min(
            Comparator.comparingLong(
                charset -> implausibleCharacters("  " + new String(sample, charset) + " ")))
        .orElseThrow();
  }

  /** Parts of the file that have bytes above ASCII, wherever they lie. */
  private static byte[] sample(Input file) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    try (InputStream in = file.open()) {
      while (sample.size() < SAMPLE_BYTES) {
        byte[] chunk = in.readNBytes(CHUNK_BYTES);
        if (chunk.length == 0) {
          break;
        } else if (IntStream.range(0, chunk.length).anyMatch(i -> chunk[i] < 0)) {
          sample.writeBytes(chunk);
        }
      }
    }
    return sample.toByteArray();
  }

  private static long implausibleCharacters(String text) {
    return IntStream.range(2, text.length() - 1)
        .filter(i -> !isAscii(text.charAt(i)) && isImplausible(text, i))
        .count();
  }

  private static boolean isImplausible(String text, int at) {
    char before = text.charAt(at - 1);
    char c = text.charAt(at);
    char after = text.charAt(at + 1);
    if (!Character.isLetter(c)) {
      return PUNCTUATION.indexOf(c) < 0 || !isAscii(before) || !isAscii(after);
    }
    if ((Character.isLowerCase(before) && Character.isUpperCase(c))
        || (Character.isLowerCase(c) && Character.isUpperCase(after))) {
      return true;
    }
    // Latin words have an accent here and there; other alphabets fill whole words.
    return Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN
        ? !isAscii(before) && !isAscii(text.charAt(at - 2))
        : isAsciiLetter(before) || isAsciiLetter(after);
  }

  private static boolean isAscii(char c) {
    return c < 0x80;
  }

  private static boolean isAsciiLetter(char c) {
    return isAscii(c) && Character.isLetter(c);
  }
}
