package dev.crosslist.files;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records drawn one at a time from an open file. */
public interface Cursor<T> extends Closeable {
  /** The next record, or null after the last. */
  @Nullable T next() throws IOException;

  /** Over records that are at hand already. */
  static <T> Cursor<T> over(Stream<T> records) {
    Iterator<T> each = records.iterator();
    return new Cursor<>() {
      @Override
      public @Nullable T next() {
        return each.hasNext() ? each.next() : null;
      }

      @Override
      public void close() {
        records.close();
      }
    };
  }

  /** What a reader makes of each record, for those that it makes something of. */
  default <R> Cursor<R> filterMap(Function<T, Optional<R>> reader) {
    Cursor<T> records = this;
    return new Cursor<>() {
      @Override
      public @Nullable R next() throws IOException {
        for (T record = records.next(); record != null; record = records.next()) {
          Optional<R> read = reader.apply(record);
          if (read.isPresent()) {
            return read.get();
          }
        }
        return null;
      }

      @Override
      public void close() throws IOException {
        records.close();
      }
    };
  }

  /** The next {@code max} records, or all that are left. */
  default List<T> take(int max) throws IOException {
    List<T> taken = new ArrayList<>();
    while (taken.size() < max) {
      T record = next();
      if (record == null) {
        break;
      }
      taken.add(record);
    }
    return taken;
  }
}
