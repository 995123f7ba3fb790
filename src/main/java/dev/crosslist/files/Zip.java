package dev.crosslist.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip archive, held in memory because its directory stands at the end. */
final class Zip implements Closeable {
  private final Input file;
  private final ZipFile zip;

  static boolean is(Input file) throws IOException {
    return file.startsWith('P', 'K', 3, 4) || file.startsWith('P', 'K', 5, 6);
  }

  Zip(Input file) throws IOException {
    this.file = file;
    try (InputStream in = file.open()) {
      if (Archives.drain(in, Limits.ZIP_BYTES) > Limits.ZIP_BYTES) {
        throw file.fault("the archive is " + Limits.exceeded(Limits.ZIP_BYTES));
      }
    }
    var bytes = new SeekableInMemoryByteChannel(file.head((int) Limits.ZIP_BYTES));
    try {
      zip = ZipFile.builder().setSeekableByteChannel(bytes).get();
    } catch (IOException | RuntimeException e) {
      throw file.fault("the archive or workbook has no readable end: it is cut short or damaged");
    }
  }

  List<String> names() {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> !entry.isDirectory())
        .map(ZipArchiveEntry::getName)
        .toList();
  }

  /** The unpacked size, if the directory tells the truth. */
  long declaredBytes() {
    return names().stream().mapToLong(name -> zip.getEntry(name).getSize()).sum();
  }

  InputStream open(String entry) throws IOException {
    return zip.getInputStream(zip.getEntry(entry));
  }

  /** Unpacks every entry, since the sizes that the directory declares may be false. */
  void check(long maxBytes) {
    List<String> names = names();
    if (names.size() > Limits.FILES_TOGETHER) {
      throw file.fault("the archive holds more than " + Limits.FILES_TOGETHER + " files");
    }
    long left = maxBytes;
    for (String name : names) {
      long declared = zip.getEntry(name).getSize();
      left -= declared > left ? declared : verify(name, left);
      if (left < 0) {
        throw file.fault("unpacked, the archive is " + Limits.exceeded(maxBytes));
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private long verify(String name, long maxBytes) {
    try (CheckedInputStream in = new CheckedInputStream(open(name), new CRC32())) {
      long size = Archives.drain(in, maxBytes);
      if (size <= maxBytes && in.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
        throw new IOException("its checksum is wrong");
      }
      return size;
    } catch (IOException | RuntimeException e) {
      throw file.fault("the archive's " + name + " cannot be unpacked: " + e.getMessage());
    }
  }
}
