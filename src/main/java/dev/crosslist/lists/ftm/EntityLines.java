package dev.crosslist.lists.ftm;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Decoding;
import dev.crosslist.files.Input;
import dev.crosslist.files.Limits;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.Rejection;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The entities of a file, one line at a time. A broken line is rejected, and a cut file refused.
 */
final class EntityLines implements Cursor<EntityLines.Line> {
  /** An entity, with the text that it was read from. */
  record Line(long number, String text, FtmEntity entity) {}

  private final Input file;
  private final Notes notes;
  private final BufferedReader lines;
  private long number;
  private long charsSinceLineEnd;

  EntityLines(Input file, Notes notes) throws IOException {
    this.file = file;
    this.notes = notes;
    this.lines =
        new BufferedReader(
            new FilterReader(Decoding.open(file)) {
              @Override
              public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                measure(buffer, offset, Math.max(count, 0));
                return count;
              }
            });
  }

  @Override
  public @Nullable Line next() throws IOException {
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      number++;
      if (!text.isBlank()) {
        try {
          return new Line(number, text, parse(text));
        } catch (BadInputException fault) {
          reject(text, fault.reason());
        }
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private static FtmEntity parse(String text) {
    FtmEntity entity = FtmEntity.parse(text);
    if (entity.id().isEmpty()) {
      throw new BadInputException("the entity has no id");
    }
    return entity;
  }

  private void reject(String text, String cause) throws IOException {
    Place place = new Place(file.name(), number);
    if (cause.equals(FtmEntity.NOT_JSON)) {
      if (text.strip().equals("{")) {
        throw place.fault(cause + ". Each line must hold one entity: is the file indented?");
      }
      if (isAtEnd() && charsSinceLineEnd > 0) {
        throw place.fault(cause + ". The file ends inside this line, so it was cut short");
      }
    }
    notes.rejections().add(Rejection.of(place, null, cause, text));
  }

  private boolean isAtEnd() throws IOException {
    lines.mark(2);
    boolean atEnd = lines.read() < 0;
    lines.reset();
    return atEnd;
  }

  /** The file has no limit, so this one stops an endless line before it fills the memory. */
  private void measure(char[] chars, int offset, int count) {
    int tail = 0;
    while (tail < count && "\r\n".indexOf(chars[offset + count - 1 - tail]) < 0) {
      tail++;
    }
    charsSinceLineEnd = tail < count ? tail : charsSinceLineEnd + count;
    if (charsSinceLineEnd > Limits.ENTITY_LINE_CHARS) {
      throw new BadInputException(
          file.name(), number + 1, Limits.tooLong("the line", Limits.ENTITY_LINE_CHARS));
    }
  }
}
