package dev.crosslist.monitor;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.RowDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compares the input with {@code customer_history} for the keys of one hash bucket, in memory.
 *
 * <p>Release 71dc47b read fewer columns, so a row may have another digest now without having
 * changed. The first run after that release recognises such a row by its {@linkplain
 * RowDigest#basicDigest basic digest}, and notes the pair as {@link Upgraded}. Later runs carry the
 * pair on until the row changes.
 */
final class DigestBucket {
  private static final byte INPUT = 0;
  private static final byte LOGGED = 1;
  private static final byte UPGRADED = 2;

  private final boolean upgrading;
  private final Map<String, Key> keys = new HashMap<>();

  /** A row that is added to the input, or removed from it. */
  record Change(String customerKey, long digest, boolean screened, boolean added) {
    void writeTo(Output out) {
      out.writeByte(LOGGED);
      out.writeString(customerKey);
      out.writeLong(digest);
      out.writeBoolean(screened);
      out.writeBoolean(added);
    }

    /** Of a block that holds only changes. */
    static List<Change> allIn(byte[] block) {
      List<Change> changes = new ArrayList<>();
      for (Input in = new Input(block); in.position() < block.length; ) {
        in.skip(1);
        changes.add(readFrom(in));
      }
      return changes;
    }

    private static Change readFrom(Input in) {
      return new Change(in.readString(), in.readLong(), in.readBoolean(), in.readBoolean());
    }
  }

  /**
   * A row whose digest is in the history as {@code loggedDigest}, or null if it is not, because
   * release 71dc47b did not read its table.
   */
  record Upgraded(String customerKey, long digest, @Nullable Long loggedDigest) {
    void writeTo(Output out) {
      out.writeByte(UPGRADED);
      out.writeString(customerKey);
      out.writeLong(digest);
      out.writeBoolean(loggedDigest != null);
      out.writeLong(Objects.requireNonNullElse(loggedDigest, 0L));
    }
  }

  /**
   * What the alerts need to know of a customer beyond its rows with hits.
   *
   * @param fields those of its own row, where a related row has hits. Null if the customer has left
   */
  record Note(String customerKey, @Nullable Customer fields) {}

  /** How many keys show something, and the least of them. */
  record Keys(long count, @Nullable String first) {
    static final Keys NONE = new Keys(0, null);

    Keys plus(Keys other) {
      boolean earlier = first == null || (other.first != null && other.first.compareTo(first) < 0);
      return new Keys(count + other.count, earlier ? other.first : first);
    }
  }

  /**
   * @param repeated keys of several customers' rows
   * @param orphaned keys that only related rows have
   */
  record Totals(
      long added,
      long removed,
      long left,
      long notes,
      long upgraded,
      Keys repeated,
      Keys orphaned) {
    static final Totals NONE = new Totals(0, 0, 0, 0, 0, Keys.NONE, Keys.NONE);

    Totals plus(Totals other) {
      return new Totals(
          added + other.added,
          removed + other.removed,
          left + other.left,
          notes + other.notes,
          upgraded + other.upgraded,
          repeated.plus(other.repeated),
          orphaned.plus(other.orphaned));
    }
  }

  /** All that is known of one key. Most have one row and one logged digest. */
  private static final class Key {
    final List<RowDigest> rows = new ArrayList<>(1);
    List<Change> log = List.of();
    List<Upgraded> upgraded = List.of();
  }

  /** {@code upgrading} is whether release 71dc47b wrote the history's last digests. */
  DigestBucket(boolean upgrading) {
    this.upgrading = upgrading;
  }

  static void write(RowDigest row, Output out) {
    out.writeByte(INPUT);
    row.writeTo(out);
  }

  /** Takes a block of rows, changes and upgraded rows, in any order. */
  void add(byte[] block) {
    for (Input in = new Input(block); in.position() < block.length; ) {
      byte kind = in.readByte();
      if (kind == INPUT) {
        RowDigest row = RowDigest.readFrom(in);
        key(row.customerKey()).rows.add(row);
      } else if (kind == LOGGED) {
        Change change = Change.readFrom(in);
        Key key = key(change.customerKey);
        key.log = with(key.log, change);
      } else {
        String name = in.readString();
        long digest = in.readLong();
        boolean isLogged = in.readBoolean();
        long logged = in.readLong();
        Key key = key(name);
        key.upgraded = with(key.upgraded, new Upgraded(name, digest, isLogged ? logged : null));
      }
    }
  }

  /** Gives out the rows for the history, the upgraded rows that remain, and the notes. */
  Totals compare(Consumer<Change> changes, Consumer<Upgraded> upgraded, Consumer<Note> notes) {
    Comparison comparison = new Comparison(changes, upgraded, notes);
    keys.forEach(comparison::add);
    return comparison.totals();
  }

  private Key key(String name) {
    return keys.computeIfAbsent(name, any -> new Key());
  }

  private static <T> List<T> with(List<T> items, T item) {
    List<T> more = items.isEmpty() ? new ArrayList<>(1) : items;
    more.add(item);
    return more;
  }

  /** The logged rows that have not been removed since, by digest. */
  private static Map<Long, Change> current(List<Change> log) {
    Map<Long, Change> rows = new LinkedHashMap<>();
    Map<Long, Integer> sums = new HashMap<>();
    for (Change change : log) {
      rows.put(change.digest, change);
      sums.merge(change.digest, change.added ? 1 : -1, Integer::sum);
    }
    rows.keySet().removeIf(digest -> sums.getOrDefault(digest, 0) <= 0);
    return rows;
  }

  private final class Comparison {
    private final Consumer<Change> changes;
    private final Consumer<Upgraded> upgradedRows;
    private final Consumer<Note> notes;
    private long added;
    private long removed;
    private long left;
    private long noted;
    private long upgraded;
    private Keys repeated = Keys.NONE;
    private Keys orphaned = Keys.NONE;

    Comparison(Consumer<Change> changes, Consumer<Upgraded> upgradedRows, Consumer<Note> notes) {
      this.changes = changes;
      this.upgradedRows = upgradedRows;
      this.notes = notes;
    }

    Totals totals() {
      return new Totals(added, removed, left, noted, upgraded, repeated, orphaned);
    }

    void add(String name, Key key) {
      RowDigest only = key.rows.size() == 1 && !key.rows.get(0).related() ? key.rows.get(0) : null;
      if (only != null && key.log.isEmpty()) {
        log(new Change(name, only.digest(), only.complete(), true));
      } else if (only == null || key.log.size() > 1 || key.log.get(0).digest != only.digest()) {
        compareDigests(name, key);
        inspectRows(name, key.rows);
      }
    }

    private void compareDigests(String name, Key key) {
      Map<Long, Change> logged = current(key.log);
      Map<Long, Change> gone = new LinkedHashMap<>(logged);
      Map<Long, RowDigest> rows = new LinkedHashMap<>();
      key.rows.forEach(row -> rows.putIfAbsent(row.digest(), row));
      Map<Long, Upgraded> known = new HashMap<>();
      key.upgraded.forEach(row -> known.put(row.digest, row));
      for (RowDigest row : rows.values()) {
        Upgraded same = upgrading ? recognise(row, logged) : known.get(row.digest());
        if (logged.containsKey(row.digest())) {
          gone.remove(row.digest());
        } else if (same != null) {
          gone.remove(same.loggedDigest);
          upgraded++;
          upgradedRows.accept(same);
        } else {
          log(new Change(name, row.digest(), row.complete(), true));
        }
      }
      gone.values().forEach(row -> log(new Change(name, row.digest, row.screened, false)));
      if (rows.isEmpty() && !logged.isEmpty()) {
        left++;
        note(new Note(name, null));
      }
    }

    /** A row that can now be screened, and could not be before, is a change to record. */
    private @Nullable Upgraded recognise(RowDigest row, Map<Long, Change> logged) {
      Long basic = row.basicDigest();
      Change before = logged.get(basic);
      boolean unchanged =
          basic == null ? !logged.isEmpty() : before != null && before.screened == row.complete();
      return unchanged ? new Upgraded(row.customerKey(), row.digest(), basic) : null;
    }

    private void inspectRows(String name, List<RowDigest> rows) {
      List<RowDigest> own = rows.stream().filter(row -> !row.related()).toList();
      boolean keyed = !name.startsWith(RowDigest.UNKEYED);
      if (keyed && own.size() > 1) {
        repeated = repeated.plus(new Keys(1, name));
      } else if (keyed && own.isEmpty() && !rows.isEmpty()) {
        orphaned = orphaned.plus(new Keys(1, name));
      }
      if (rows.stream().anyMatch(row -> row.related() && row.hasHits())) {
        own.stream()
            .filter(row -> row.customer() != null)
            .min((one, other) -> Long.compare(one.digest(), other.digest()))
            .ifPresent(row -> note(new Note(name, row.customer())));
      }
    }

    private void log(Change change) {
      added += change.added ? 1 : 0;
      removed += change.added ? 0 : 1;
      changes.accept(change);
    }

    private void note(Note note) {
      noted++;
      notes.accept(note);
    }
  }
}
