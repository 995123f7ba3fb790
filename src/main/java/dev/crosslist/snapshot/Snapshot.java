package dev.crosslist.snapshot;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Cursor;
import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.party.LinkedParty;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** An open parties.jsonl.gz: a line for the {@link Edition}, then one for each party. */
public final class Snapshot implements Cursor<LinkedParty> {
  public static final String FILE = "parties.jsonl.gz";

  private static final int BATCH_LINES = 2000;

  private static final ObjectMapper MAPPER =
      Json.MAPPER
          .copy()
          .registerModule(new SimpleModule().addDeserializer(String.class, new Interning()));

  private final String file;
  private final InputStream text;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int end;
  private final Edition edition;
  private long linesRead;

  /** Takes ownership of the stream, and closes it also when the file is refused. */
  public static Snapshot open(String file, InputStream bytes) throws IOException {
    try {
      return new Snapshot(file, new GZIPInputStream(bytes, 1 << 16));
    } catch (ZipException | EOFException e) {
      bytes.close();
      throw new BadInputException(file, "the file is damaged: it is not gzip");
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  /** The first line of a whole file. */
  public static Edition edition(String file, byte[] bytes) throws IOException {
    try (Snapshot snapshot = open(file, new ByteArrayInputStream(bytes))) {
      return snapshot.edition;
    }
  }

  /** The line, with its ending, of an {@link Edition} or a {@link LinkedParty}. */
  public static String line(Record content) throws IOException {
    return Json.MAPPER.writeValueAsString(content) + "\n";
  }

  private Snapshot(String file, InputStream text) throws IOException {
    this.file = file;
    this.text = text;
    byte[] line = readLine();
    Edition first = line == null ? null : parse(line, 1, Edition.class);
    if (first == null || first.formatVersion() == 0) {
      throw new BadInputException(file, "Crosslist did not write this file");
    }
    if (first.formatVersion() > Edition.FORMAT_VERSION) {
      throw new BadInputException(
          file, "a later Crosslist wrote this file (format " + first.formatVersion() + ")");
    }
    this.edition = first;
  }

  public Edition edition() {
    return edition;
  }

  @Override
  public @Nullable LinkedParty next() throws IOException {
    byte[] line = nextLine();
    return line == null ? null : parse(line, linesRead, LinkedParty.class);
  }

  /** All parties that are left, parsed on every core. Only a batch of lines is held at a time. */
  public List<LinkedParty> rest() throws IOException {
    List<LinkedParty> parties = new ArrayList<>();
    for (List<byte[]> batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
      parties.addAll(parseAll(batch, linesRead - batch.size() + 1));
    }
    return parties;
  }

  /**
   * As {@link #rest}, but each party is parsed only when it is asked for. For a file that has been
   * parsed before, since a damaged line would show late.
   */
  public List<LinkedParty> lazyRest() throws IOException {
    long firstLine = linesRead + 1;
    List<byte[]> lines = new ArrayList<>();
    for (byte[] line = nextLine(); line != null; line = nextLine()) {
      lines.add(line);
    }
    return new LazyParties(lines, (line, i) -> parse(line, firstLine + i, LinkedParty.class));
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private List<byte[]> nextBatch() throws IOException {
    List<byte[]> batch = new ArrayList<>();
    for (byte[] line; batch.size() < BATCH_LINES && (line = nextLine()) != null; ) {
      batch.add(line);
    }
    return batch;
  }

  private List<LinkedParty> parseAll(List<byte[]> batch, long firstLine) {
    return IntStream.range(0, batch.size())
        .parallel()
        .mapToObj(i -> parse(batch.get(i), firstLine + i, LinkedParty.class))
        .toList();
  }

  private byte @Nullable [] nextLine() throws IOException {
    byte[] line = readLine();
    if (line == null) {
      long expected = edition.lists().stream().mapToLong(Edition.Source::parties).sum();
      if (linesRead - 1 != expected) {
        throw new BadInputException(
            file, "the file holds " + (linesRead - 1) + " of its " + expected + " parties");
      }
    }
    return line;
  }

  /** Jackson parses bytes, so they are never decoded as a whole. */
  private byte @Nullable [] readLine() throws IOException {
    byte[] line = null;
    while (position < end || fill()) {
      int start = position;
      int stop = ArrayUtils.indexOf(buffer, (byte) '\n', start);
      boolean whole = stop >= 0 && stop < end;
      position = whole ? stop + 1 : end;
      byte[] part = Arrays.copyOfRange(buffer, start, position);
      line = line == null ? part : ArrayUtils.addAll(line, part);
      if (whole) {
        break;
      }
    }
    linesRead += line == null ? 0 : 1;
    return line;
  }

  private boolean fill() throws IOException {
    try {
      position = 0;
      end = Math.max(0, text.read(buffer));
      return end > 0;
    } catch (ZipException | EOFException e) {
      throw damaged(linesRead + 1);
    }
  }

  private <T> T parse(byte[] line, long number, Class<T> type) {
    try {
      return MAPPER.readValue(line, type);
    } catch (IOException e) {
      throw damaged(number);
    }
  }

  private BadInputException damaged(long line) {
    return new BadInputException(file, line, "the file is damaged or cut short");
  }

  /** Most short texts recur, such as countries and programmes, and are then held only once. */
  private static final class Interning extends JsonDeserializer<String> {
    private static final int MAX_LENGTH = 80;

    private final DirectMappedCache<String, String> seen =
        new DirectMappedCache<>(32_003, text -> text);

    @Override
    public String deserialize(JsonParser in, DeserializationContext context) throws IOException {
      String text = StringDeserializer.instance.deserialize(in, context);
      return text.length() > MAX_LENGTH ? text : seen.get(text);
    }
  }
}
