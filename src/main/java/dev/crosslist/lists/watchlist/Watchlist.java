package dev.crosslist.lists.watchlist;

import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.struct;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Rows;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.files.Archives;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.FileSet;
import dev.crosslist.lists.ListFile;
import dev.crosslist.lists.ListFormat;
import dev.crosslist.lists.ListReading;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.SetFormat;
import dev.crosslist.party.ListKind;
import dev.crosslist.tabular.Cells;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.Headers;
import dev.crosslist.tabular.InputTable;
import dev.crosslist.tabular.StoredTable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A user's table as a list of the kind {@link ListKind#WATCHLIST}. */
public final class Watchlist implements ListFormat {
  private static final long serialVersionUID = 1L;

  private static final InputTable.Options OPTIONS =
      new InputTable.Options(Map.of(), List.of(), null, InputTable.Purpose.WATCHLIST);

  private final String code;
  private final String name;
  private final RowSource rows;

  /** Gives rows of {@link Keyed}. */
  private interface RowSource extends Serializable {
    Dataset<Row> rows(ListReading reading);
  }

  private record Keyed(String id, @Serialized WatchlistRow row) {
    static Keyed of(WatchlistRow row) {
      return new Keyed(row.id(), row);
    }
  }

  private Watchlist(String code, String storedAs, RowSource rows) {
    this.code = code;
    this.name = "watchlist " + storedAs;
    this.rows = rows;
  }

  /**
   * Whether it is Parquet, Delta, or files that are neither XML nor in one of these formats. A
   * {@link SetFormat} has no header and is told by its shape alone, which a user's table may share.
   */
  public static boolean isOne(StoredTable stored, List<ListFormat> others) throws IOException {
    if (stored.format() == StoredTable.Format.FILES) {
      for (Input file : unpacked(stored, others)) {
        FileHead head = FileHead.of(file);
        if (!head.xmlRoot().isEmpty()
            || others.stream()
                .anyMatch(other -> !(other instanceof SetFormat) && other.recognises(head))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Refuses at once files that have no column of names. */
  public static ListFile of(String code, StoredTable stored) throws IOException {
    Watchlist format =
        switch (stored.format()) {
          case FILES -> ofFiles(code, stored);
          case PARQUET -> new Watchlist(code, "in Parquet", reading -> rowsOf(stored, reading));
          case DELTA -> new Watchlist(code, "in Delta", reading -> rowsOf(stored, reading));
        };
    FileSet files = new FileSet(stored.location().input(), List.of());
    return new ListFile(
        stored.location(), format, ListKind.WATCHLIST, files, stored.versionFiles());
  }

  /**
   * Reads a DataFrame whose columns are named as a watchlist's. The list has no checksum.
   *
   * @param code a user's own, in capitals
   * @throws BadInputException if it has no column of names, or no row with one
   */
  public static SanctionsList read(String code, Dataset<Row> table, Progress progress) {
    String name = "the DataFrame of " + code;
    Watchlist format = new Watchlist(code, "DataFrame", reading -> rowsOf(table, name, reading));
    return ListReading.withoutFiles(table.sparkSession(), name)
        .read(format, ListKind.WATCHLIST, "dataframe:" + code, "", progress);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String source() {
    return code;
  }

  /** Any text may be a table, so a watchlist is what no other format recognises. */
  @Override
  public boolean recognises(FileHead head) {
    return false;
  }

  @Override
  public Dataset<Row> read(ListReading reading) {
    Dataset<Row> keyed = rows.rows(reading);
    DateOrder.First dateOrder = dateOrder(keyed, reading);
    String source = code;
    return reading.parse(
        keyed.groupBy("id").agg(collect_list(struct("id", "row"))),
        (group, notes) ->
            WatchlistParty.of(source, inOrder(group), dateOrder, notes).stream().toList());
  }

  private static Watchlist ofFiles(String code, StoredTable stored) throws IOException {
    List<InputTable> all = new ArrayList<>();
    for (Input file : unpacked(stored, List.of())) {
      all.addAll(InputTable.in(file, OPTIONS));
    }
    List<InputTable> tables = all.stream().filter(InputTable::hasNames).toList();
    if (tables.isEmpty()) {
      throw all.stream()
          .filter(table -> table.header() != null)
          .findFirst()
          .map(table -> lacksNames(table.source().name(), table.columns()))
          .orElseGet(() -> new BadInputException(stored.location().name(), "the file is empty"));
    }
    return new Watchlist(
        code,
        tables.get(0).source().sheet() == null ? "file" : "workbook",
        reading -> {
          all.forEach(table -> table.warnings().forEach(reading::warn));
          tables.forEach(table -> warnOfUnusedNames(table.columns(), reading));
          return reading.split(
              (files, notes) -> new FileRows(tables, notes), Keyed.class, Keyed::of, "id");
        });
  }

  private static List<Input> unpacked(StoredTable stored, List<ListFormat> formats)
      throws IOException {
    List<Input> files = new ArrayList<>();
    for (Input file : stored.files()) {
      files.addAll(Archives.unpack(file, content -> ListFormat.anyIsUnlimited(formats, content)));
    }
    return files;
  }

  private static Dataset<Row> rowsOf(StoredTable stored, ListReading reading) {
    stored.warnings().forEach(reading::warn);
    return rowsOf(stored.load(reading.spark()), stored.location().name(), reading);
  }

  private static Dataset<Row> rowsOf(Dataset<Row> table, String name, ListReading reading) {
    List<String> headers = List.of(table.columns());
    requireNames(name, headers);
    warnOfUnusedNames(headers, reading);
    Place place = new Place(name, 0);
    return Frames.mapRows(
        table,
        Keyed.class,
        rows ->
            Frames.flatten(
                rows,
                row -> {
                  List<String> cells =
                      IntStream.range(0, row.size()).mapToObj(i -> text(row.get(i))).toList();
                  return List.of(Keyed.of(new WatchlistRow(place, headers, cells)));
                }));
  }

  /** An array becomes one cell of several values. */
  private static String text(@Nullable Object cell) {
    if (cell != null && Rows.java(cell) instanceof List<?> values) {
      return values.stream().map(Watchlist::text).collect(Collectors.joining("; "));
    }
    return cell == null ? "" : Cells.text(cell);
  }

  private static void requireNames(String table, List<String> headers) {
    if (!Columns.of(headers).fields().hasNames(Map.of())) {
      throw lacksNames(table, headers);
    }
  }

  private static BadInputException lacksNames(String table, List<String> headers) {
    return new BadInputException(table, FieldColumns.lacksNames(headers, OPTIONS.purpose()));
  }

  private static void warnOfUnusedNames(List<String> headers, ListReading reading) {
    Columns.of(headers).placesOf(Columns.Extra.DETAIL).stream()
        .map(headers::get)
        .filter(Headers::suggestsNames)
        .forEach(
            header ->
                reading.warn(
                    "the column \"%s\" is kept as a detail. If it holds names to screen, call it \"aliases\""
                        .formatted(header)));
  }

  /** Only the whole column shows whether 03/04 is in March or April. */
  private static DateOrder.First dateOrder(Dataset<Row> keyed, ListReading reading) {
    record Shown(String first) {}
    record Count(String first, long count) {}
    Dataset<Row> shown =
        Frames.flatMap(
            keyed,
            Keyed.class,
            Shown.class,
            row ->
                row.row.dateOrders().stream()
                    .map(order -> new Shown(order.map(Enum::name).orElse("")))
                    .toList());
    Map<String, Long> counts =
        Frames.collect(shown.groupBy("first").count(), Count.class).stream()
            .collect(Collectors.toMap(Count::first, Count::count));
    Optional<DateOrder.First> prevailing =
        DateOrder.First.prevailing(
            counts.getOrDefault(DateOrder.First.DAY.name(), 0L),
            counts.getOrDefault(DateOrder.First.MONTH.name(), 0L));
    if (prevailing.isEmpty() && counts.containsKey("")) {
      reading.warn(
          "the birth dates do not show whether day or month comes first, so 03/04 is read as 3 April");
    }
    return prevailing.orElse(DateOrder.First.DAY);
  }

  /** A shuffle keeps no order, and a party must not depend on one. */
  private static List<WatchlistRow> inOrder(Row group) {
    return group.<Row>getList(1).stream()
        .map(row -> RowCodec.of(Keyed.class).fromRow(row).row())
        .sorted(
            Comparator.comparingLong((WatchlistRow row) -> row.place().line())
                .thenComparing(WatchlistRow::toString))
        .toList();
  }
}
