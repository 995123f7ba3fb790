package dev.crosslist.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Cursor;
import dev.crosslist.party.LinkedParty;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** An open parties.jsonl.gz: a line for the {@link Edition}, then one for each party. */
public final class Snapshot implements Cursor<LinkedParty> {
  public static final String FILE = "parties.jsonl.gz";

  private final String file;
  private final BufferedReader lines;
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

  /** The line, with its ending, of an {@link Edition} or a {@link LinkedParty}. */
  public static String line(Record content) throws IOException {
    return Json.MAPPER.writeValueAsString(content) + "\n";
  }

  private Snapshot(String file, InputStream text) throws IOException {
    this.file = file;
    this.lines = new BufferedReader(new InputStreamReader(text, UTF_8), 1 << 16);
    String line = readLine();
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
    String line = nextLine();
    return line == null ? null : parse(line, linesRead, LinkedParty.class);
  }

  /** All parties that are left, parsed on every core. */
  public List<LinkedParty> rest() throws IOException {
    long first = linesRead + 1;
    List<String> rest = new ArrayList<>();
    for (String line = nextLine(); line != null; line = nextLine()) {
      rest.add(line);
    }
    return IntStream.range(0, rest.size())
        .parallel()
        .mapToObj(i -> parse(rest.get(i), first + i, LinkedParty.class))
        .toList();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private @Nullable String nextLine() throws IOException {
    String line = readLine();
    if (line == null) {
      long expected = edition.lists().stream().mapToLong(Edition.Source::parties).sum();
      if (linesRead - 1 != expected) {
        throw new BadInputException(
            file, "the file holds " + (linesRead - 1) + " of its " + expected + " parties");
      }
    }
    return line;
  }

  private @Nullable String readLine() throws IOException {
    try {
      String line = lines.readLine();
      linesRead += line == null ? 0 : 1;
      return line;
    } catch (ZipException | EOFException e) {
      throw damaged(linesRead + 1);
    }
  }

  private <T> T parse(String line, long number, Class<T> type) {
    try {
      return Json.MAPPER.readValue(line, type);
    } catch (JsonProcessingException e) {
      throw damaged(number);
    }
  }

  private BadInputException damaged(long line) {
    return new BadInputException(file, line, "the file is damaged or cut short");
  }
}
