package dev.crosslist.files;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens a text file in the encoding that it was saved in. */
public final class Decoding {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final int HEAD_BYTES = 1 << 17;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** A file's likeliest encoding. It is certain unless {@code firstBadLine} is above 0. */
  public record Guess(Charset charset, long firstBadLine) {}

  private Decoding() {}

  /** For a file that is to be read whatever its encoding. */
  public static Guess guess(Input file) throws IOException {
    Optional<Charset> unicodeCharset = unicodeCharset(file.head(256));
    if (unicodeCharset.isPresent()) {
      return new Guess(unicodeCharset.get(), 0);
    }
    NonAsciiBytes nonAscii = NonAsciiBytes.in(file);
    return new Guess(
        nonAscii.areMostlyUtf8() ? UTF_8 : CodePages.likeliest(file), nonAscii.firstBadLine());
  }

  /**
   * UTF-16 and UTF-8 show in the bytes, and outrank an XML declaration that an editor left behind.
   * Any other file is in the encoding that it declares, or else in Windows-1252.
   */
  public static Reader open(Input file) throws IOException {
    byte[] head = file.head(256);
    Optional<Charset> known = known(file, head);
    Charset charset = known.isPresent() ? known.get() : byteCharset(file, head);
    CharsetDecoder decoder = charset.newDecoder();
    if (file.encoding() != null && unicodeCharset(head).isEmpty()) {
      decoder.onMalformedInput(REPLACE).onUnmappableCharacter(REPLACE);
    }
    PushbackReader text = new PushbackReader(new InputStreamReader(file.open(), decoder));
    try {
      int first = text.read();
      if (first >= 0 && first != BYTE_ORDER_MARK) {
        text.unread(first);
      }
      return text;
    } catch (CharacterCodingException e) {
      text.close();
      throw file.fault("the text is not valid " + charset + ", so it is cut short or damaged");
    }
  }

  /** The start of a file, decoded well enough to tell its format. */
  public static String head(Input file) throws IOException {
    byte[] head = file.head(HEAD_BYTES);
    String text = new String(head, known(file, head).orElse(UTF_8));
    return text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
  }

  /** What the first bytes show, or else the encoding that was given. */
  private static Optional<Charset> known(Input file, byte[] head) {
    boolean marked =
        new String(head, 0, Math.min(3, head.length), UTF_8).indexOf(BYTE_ORDER_MARK) == 0;
    return unicodeCharset(head)
        .or(
            () ->
                Optional.ofNullable(file.encoding())
                    .map(name -> marked ? UTF_8 : Charset.forName(name)));
  }

  /** UTF-16, known by its byte-order mark or by the zero half of each of its first letters. */
  private static Optional<Charset> unicodeCharset(byte[] head) {
    if (head.length < 4) {
      return Optional.empty();
    } else if (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) {
      return Optional.of(head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE);
    } else if (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) {
      return Optional.of(UTF_16BE);
    } else if (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) {
      return Optional.of(UTF_16LE);
    }
    boolean bigEndian = head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0;
    return bigEndian ? Optional.of(UTF_16BE) : Optional.empty();
  }

  private static Charset byteCharset(Input file, byte[] head) throws IOException {
    NonAsciiBytes nonAscii = NonAsciiBytes.in(file);
    if (nonAscii.areUtf8()) {
      return UTF_8;
    }
    Matcher declared = DECLARATION.matcher(new String(head, ISO_8859_1));
    String name = declared.lookingAt() ? declared.group(1).toUpperCase(Locale.ROOT) : "UTF-8";
    if (!name.startsWith("UTF") && Charset.isSupported(name)) {
      return Charset.forName(name);
    }
    if (nonAscii.areWestern()) {
      return WINDOWS_1252;
    }
    throw new BadInputException(
        file.name(),
        nonAscii.firstBadLine(),
        "the text is neither UTF-8 nor Windows-1252. It is cut short, damaged, or in another"
            + " code page: save it as UTF-8");
  }
}
