package dev.crosslist.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOPredicate;
import org.jspecify.annotations.Nullable;

/** Opens .zip and .gz files, which it knows by their first bytes. */
public final class Archives {
  /** One short of the maximum, as {@link #drain} reads one byte more. */
  private static final long NO_LIMIT = Long.MAX_VALUE - 1;

  /** Loads an archive once for all its entries, on the driver and again in a task. */
  private static final class SharedZip implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Input file;
    private transient @Nullable Zip zip;

    SharedZip(Input file) {
      this.file = file;
    }

    synchronized Zip zip() throws IOException {
      if (zip == null) {
        zip = new Zip(file);
      }
      return zip;
    }
  }

  private Archives() {}

  /**
   * The files in an archive, or the file itself where it is none. The archive is first unpacked
   * once into nothing, so that damage and excess show before any time goes into parsing.
   */
  public static List<Input> unpack(Input file) throws IOException {
    return unpack(file, content -> false);
  }

  /**
   * As {@link #unpack(Input)}. An archive's only file may have any size if it {@code isUnlimited}.
   */
  public static List<Input> unpack(Input file, IOPredicate<Input> isUnlimited) throws IOException {
    if (file.startsWith(0x1f, 0x8b)) {
      Input content = peek(file);
      check(content, isUnlimited);
      return List.of(content);
    }
    if (!Zip.is(file) || Workbook.is(file)) {
      return List.of(file);
    }
    SharedZip shared = new SharedZip(file);
    List<Input> entries =
        shared.zip().names().stream()
            .filter(entry -> !entry.startsWith("__MACOSX/"))
            .map(entry -> new Input(file.name() + "/" + entry, () -> shared.zip().open(entry)))
            .toList();
    boolean unlimited =
        entries.size() == 1
            && shared.zip().declaredBytes() > Limits.FILE_BYTES
            && isUnlimited.test(entries.get(0));
    shared.zip().check(unlimited ? NO_LIMIT : Limits.FILE_BYTES);
    return entries;
  }

  /** The unchecked content of a .gz file, or any other file as it is. */
  public static Input peek(Input file) throws IOException {
    return file.startsWith(0x1f, 0x8b)
        ? new Input(file.name(), () -> new GZIPInputStream(file.open(), 1 << 16))
        : file;
  }

  /** Reads to the end, or to just beyond {@code max}, and gives the number of bytes. */
  static long drain(InputStream in, long max) throws IOException {
    // Not IOUtils.skip: all threads share its buffer, which corrupts the checksums made from it.
    return IOUtils.copyLarge(in, OutputStream.nullOutputStream(), 0, max + 1, new byte[1 << 16]);
  }

  private static void check(Input gzipped, IOPredicate<Input> isUnlimited) throws IOException {
    try (InputStream in = gzipped.open()) {
      if (drain(in, Limits.FILE_BYTES) > Limits.FILE_BYTES) {
        if (!isUnlimited.test(gzipped)) {
          throw gzipped.fault("unpacked, the archive is " + Limits.exceeded(Limits.FILE_BYTES));
        }
        drain(in, NO_LIMIT);
      }
    } catch (EOFException e) {
      throw gzipped.fault("the archive ends early, so it was cut short");
    } catch (ZipException e) {
      throw gzipped.fault("the archive is damaged: " + e.getMessage());
    }
  }
}
