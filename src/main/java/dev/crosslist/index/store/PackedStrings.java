package dev.crosslist.index.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Numbered strings, one after another in one array of UTF-8. */
public final class PackedStrings {
  private final byte[] bytes;
  private final int[] starts;

  public PackedStrings(List<String> strings) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    this.starts = new int[strings.size() + 1];
    for (int i = 0; i < strings.size(); i++) {
      all.writeBytes(strings.get(i).getBytes(UTF_8));
      starts[i + 1] = all.size();
    }
    this.bytes = all.toByteArray();
  }

  public PackedStrings(IndexInput in) {
    this.bytes = in.readBytes();
    this.starts = in.readInts();
  }

  public void write(IndexOutput out) throws IOException {
    out.write(bytes);
    out.write(starts);
  }

  public int size() {
    return starts.length - 1;
  }

  public String get(int number) {
    return new String(bytes, starts[number], length(number), UTF_8);
  }

  /** In bytes. */
  public int length(int number) {
    return starts[number + 1] - starts[number];
  }

  /** As {@link String#compareTo}, for ASCII strings. */
  public int compare(int number, String other) {
    int start = starts[number];
    int length = length(number);
    for (int i = 0, end = Math.min(length, other.length()); i < end; i++) {
      if (bytes[start + i] != other.charAt(i)) {
        return bytes[start + i] - other.charAt(i);
      }
    }
    return length - other.length();
  }
}
