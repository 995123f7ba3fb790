package dev.crosslist.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.files.Resources;
import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.snapshot.Snapshot;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The file of a {@link ScreeningIndex}, beside a run's {@link Snapshot}. It is a cache: where it is
 * missing or damaged, or belongs to another snapshot, name model or {@link #VERSION}, the index is
 * built from the snapshot instead, with the same results.
 *
 * <p>It holds the version, the checksums of the model and of the snapshot, the indexes, and the
 * CRC-32 of all that.
 */
public final class IndexFile {
  public static final String FILE = "parties.index";

  /**
   * Raise this whenever code changes what the index holds, as any change to parsing names or
   * numbers may. An older index would silently miss parties. IndexFileTest notices most cases.
   */
  static final int VERSION = 2;

  /** The files whose contents decide the terms and keys, below {@code dev/crosslist}. */
  static final List<String> MODEL_FILES =
      List.of(
          "ids/number-labels.txt",
          "names/connectives.txt",
          "names/english.txt",
          "names/legal-forms.txt",
          "names/letters.txt",
          "names/lookalikes.txt",
          "names/model/frequencies-people.txt",
          "names/model/frequencies-things.txt",
          "names/numbers.txt",
          "names/part-words.txt",
          "names/person-roles.txt",
          "names/prefixes.txt",
          "names/same-names.txt",
          "names/same-terms.txt",
          "names/spellings.txt",
          "names/thing-roles.txt",
          "names/variant-bare-name.txt",
          "names/variant-central-european.txt",
          "names/variant-continental.txt",
          "names/variant-east-slavic.txt",
          "names/variant-stem.txt");

  private static final int MODEL_CHECKSUM = modelChecksum();
  private static final int HEADER_BYTES = 3 * Integer.BYTES;

  private IndexFile() {}

  /** Builds the index of a snapshot, which errors call {@code file}, and writes it. */
  public static void write(String file, byte[] snapshot, OutputStream out) throws IOException {
    ScreeningIndex index = load(file, snapshot, null);
    CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32());
    IndexOutput output = new IndexOutput(checked);
    output.write(VERSION);
    output.write(MODEL_CHECKSUM);
    output.write(checksum(snapshot, snapshot.length));
    index.write(output);
    int whole = (int) checked.getChecksum().getValue();
    out.write(ByteBuffer.allocate(Integer.BYTES).putInt(whole).array());
  }

  /**
   * The index of a snapshot, which errors call {@code file}: read from {@code stored} if that is
   * valid, and otherwise built.
   *
   * @throws dev.crosslist.files.BadInputException if the snapshot is damaged
   */
  public static ScreeningIndex load(String file, byte[] snapshot, byte @Nullable [] stored)
      throws IOException {
    IndexInput in = stored == null ? null : openIfValid(stored, snapshot);
    try (Snapshot lines = Snapshot.open(file, new ByteArrayInputStream(snapshot))) {
      List<LinkedParty> parties = in == null ? lines.rest() : lines.lazyRest();
      return in == null ? ScreeningIndex.of(parties) : ScreeningIndex.read(parties, in);
    }
  }

  /** The input is past the header. */
  static @Nullable IndexInput openIfValid(byte[] stored, byte[] snapshot) {
    int end = stored.length - Integer.BYTES;
    if (end < HEADER_BYTES || ByteBuffer.wrap(stored).getInt(end) != checksum(stored, end)) {
      return null;
    }
    IndexInput in = new IndexInput(stored);
    boolean valid =
        in.readInt() == VERSION
            && in.readInt() == MODEL_CHECKSUM
            && in.readInt() == checksum(snapshot, snapshot.length);
    return valid ? in : null;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static int modelChecksum() {
    CRC32 crc = new CRC32();
    for (String file : MODEL_FILES) {
      crc.update(Resources.text(IndexFile.class, "/dev/crosslist/" + file).getBytes(UTF_8));
    }
    return (int) crc.getValue();
  }
}
