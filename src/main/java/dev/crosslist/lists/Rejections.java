package dev.crosslist.lists;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** The records that a reader has left out. */
public final class Rejections implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Bounds what reaches the driver. Further records are still counted. */
  public static final int MAX_KEPT = 10_000;

  /** The last in the file comes first, to be dropped at the bound. */
  private final PriorityQueue<Rejection> kept = new PriorityQueue<>(Collections.reverseOrder());

  private long count;
  private @Nullable Rejection first;

  /**
   * What the reader makes of one record, or empty if it finds the record at fault. It must not read
   * from the file, whose faults refuse the whole list.
   *
   * @param reference gives the record's id, and may find fault too
   * @param text gives the record's values
   */
  public <T> Optional<T> readOrReject(
      Place place,
      Supplier<T> reader,
      Supplier<@Nullable String> reference,
      Supplier<String> text) {
    try {
      return Optional.of(reader.get());
    } catch (BadInputException fault) {
      add(Rejection.of(place, ifReadable(reference), fault.reason(), text.get()));
      return Optional.empty();
    }
  }

  /** A broken record. It counts for the guard. */
  public void add(Rejection rejection) {
    count++;
    first = ObjectUtils.min(first, rejection);
    addUncounted(rejection);
  }

  /**
   * A blank that is common enough to have a warning of its own. It does not count for the guard.
   */
  public void addUncounted(Rejection rejection) {
    kept.add(rejection);
    if (kept.size() > MAX_KEPT) {
      kept.remove();
    }
  }

  /** How many count for the guard. */
  public long count() {
    return count;
  }

  /** The first {@link #MAX_KEPT}, in the order of their places. */
  public List<Rejection> list() {
    return kept.stream().sorted().toList();
  }

  Optional<String> warning() {
    String table =
        kept.size() < MAX_KEPT
            ? "the table rejected"
            : "the table rejected for the first " + Text.count(MAX_KEPT);
    return Optional.ofNullable(first)
        .map(
            example ->
                count == 1
                    ? "1 record is rejected (see %s). It is in %s"
                        .formatted(table, example.describe())
                    : "%s records are rejected (see %s). The first is in %s"
                        .formatted(Text.count(count), table, example.describe()));
  }

  void addAll(Rejections other) {
    count += other.count;
    first = ObjectUtils.min(first, other.first);
    other.kept.forEach(this::addUncounted);
  }

  private static @Nullable String ifReadable(Supplier<@Nullable String> reference) {
    try {
      return reference.get();
    } catch (BadInputException unreadable) {
      return null;
    }
  }
}
