package dev.crosslist.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes under the name by which messages know it. It may lie inside an archive.
 *
 * @param encoding null where it is to be told from the bytes
 */
public record Input(String name, Input.Bytes bytes, @Nullable String encoding)
    implements Serializable {
  /** Opens the bytes afresh on each call. */
  public interface Bytes extends Serializable {
    InputStream open() throws IOException;
  }

  public Input(String name, Bytes bytes) {
    this(name, bytes, null);
  }

  /** The same file, read in this encoding. Bytes that do not fit it become U+FFFD. */
  public Input encodedAs(String charset) {
    return new Input(name, bytes, charset);
  }

  public InputStream open() throws IOException {
    return bytes.open();
  }

  /** The first bytes, or all of a shorter file. */
  public byte[] head(int count) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    }
  }

  public boolean startsWith(int... magic) throws IOException {
    byte[] head = head(magic.length);
    return head.length == magic.length
        && IntStream.range(0, magic.length).allMatch(i -> head[i] == (byte) magic[i]);
  }

  /** The last part of the name. */
  public String fileName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  public BadInputException fault(String cause) {
    return new BadInputException(name, cause);
  }
}
