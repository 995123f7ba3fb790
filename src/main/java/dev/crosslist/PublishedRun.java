package dev.crosslist;

import dev.crosslist.bulk.AlertFunction;
import dev.crosslist.bulk.BulkScreener;
import dev.crosslist.bulk.Customers;
import dev.crosslist.bulk.ScreenedRows;
import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.tabular.Field;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The lists that a run published, as they were when opened. They are broadcast, and each executor
 * indexes them once, so reuse one instance. Spark frees them when nothing refers to them.
 */
public final class PublishedRun {
  private static final String INPUT = "the DataFrame";

  private final SparkSession spark;
  private final Broadcast<SharedScreener> lists;

  PublishedRun(SparkSession spark, SharedScreener lists) {
    this.spark = spark;
    this.lists = Sparks.context(spark).broadcast(lists);
  }

  /** Screens every row as {@code screen-file} does, finding the fields by their usual headers. */
  public Screening screen(Dataset<Row> customers) {
    return screen(customers, Map.of());
  }

  /**
   * Screens every row as {@code screen-file} does. No alerts or decisions are kept between calls.
   *
   * @param fields for each column with an unusual header, its field: {@code name}, {@code
   *     first_name}, {@code middle_name}, {@code last_name}, {@code birth_date}, {@code country},
   *     {@code type}, {@code id_number}, {@code role}, {@code stake} or {@code key}. As with {@code
   *     --name-column}, columns given as {@code name} are the only names screened
   */
  public Screening screen(Dataset<Row> customers, Map<String, String> fields) {
    Cache cache = new Cache();
    try {
      return InvalidInputException.from(
          () -> screen(Customers.of(customers, INPUT, columnsByField(fields)), cache));
    } catch (Exception e) { // Spark throws a checked exception that it does not declare.
      cache.close();
      throw e;
    }
  }

  /**
   * Registers a temporary SQL function of one name. It returns the name's alerts, best first, as an
   * array of structs with the hit's columns of {@link Screening#hits}.
   *
   * <p>An empty array means no alert. NULL means that the name was not screened: it is NULL, has no
   * letter or digit, or has over 500 characters.
   */
  public void registerFunction(String name) {
    spark.udf().register(name, AlertFunction.of(lists));
  }

  /** One for each list that is out of date. */
  public List<String> warnings() {
    return lists.value().edition().ageWarnings(today());
  }

  private Screening screen(Customers customers, Cache cache) {
    Progress progress = Crosslist.progress();
    warnings().forEach(progress::warn);
    ScreenedRows rows = BulkScreener.read(customers, today(), cache, progress).screen(lists);
    rows.reportUnscreened(INPUT, "unscreened()", progress::warn);
    return new Screening(rows, progress.warnings(), cache);
  }

  private static Map<Field, List<String>> columnsByField(Map<String, String> fields) {
    Map<Field, List<String>> columns = new EnumMap<>(Field.class);
    new TreeMap<>(fields)
        .forEach(
            (column, field) ->
                columns.computeIfAbsent(field(field), any -> new ArrayList<>()).add(column));
    return columns;
  }

  private static Field field(String name) {
    List<String> known = Stream.of(Field.values()).map(f -> f.key().replace('-', '_')).toList();
    int index = known.indexOf(name.replace('-', '_'));
    if (index < 0) {
      throw new BadInputException(
          "\"%s\" is no field. Map each column to one of %s".formatted(name, Text.listed(known)));
    }
    return Field.values()[index];
  }

  private static LocalDate today() {
    return LocalDate.now(ZoneOffset.UTC);
  }
}
