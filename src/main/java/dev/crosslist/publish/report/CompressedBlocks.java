package dev.crosslist.publish.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.io.function.Uncheck;

/**
 * Rows of JSON as arrays in zlib's format and Base64, which the page inflates. The blocks are
 * independent, so those that do not fit are left off.
 */
final class CompressedBlocks {
  /** On the real lists, level 6 takes half as long again to save 8%. */
  private static final int LEVEL = 4;

  /** A block holds about this fraction of the limit, before it is compressed. */
  private static final int BLOCKS_IN_LIMIT = 16;

  private CompressedBlocks() {}

  /** The first blocks that take at most {@code maxBytes}, each as a JSON string. */
  static List<String> of(List<String> rows, long maxBytes) {
    return CompactJson.first(
        split(rows, maxBytes / BLOCKS_IN_LIMIT).stream()
            .map(block -> Uncheck.get(() -> compress(block)))
            .toList(),
        maxBytes);
  }

  private static List<List<String>> split(List<String> rows, long blockChars) {
    List<List<String>> blocks = new ArrayList<>();
    int start = 0;
    long chars = 0;
    for (int end = 1; end <= rows.size(); end++) {
      chars += rows.get(end - 1).length();
      if (chars >= blockChars || end == rows.size()) {
        blocks.add(rows.subList(start, end));
        start = end;
        chars = 0;
      }
    }
    return blocks;
  }

  private static String compress(List<String> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      out.write(CompactJson.joined(rows).getBytes(UTF_8));
    } finally {
      deflater.end();
    }
    return '"' + Base64.getEncoder().encodeToString(bytes.toByteArray()) + '"';
  }
}
