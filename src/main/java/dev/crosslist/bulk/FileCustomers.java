package dev.crosslist.bulk;

import dev.crosslist.engine.Sparks;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.files.Archives;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.files.Text;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.InputTable;
import dev.crosslist.tabular.RowLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;

/** Reads customers from CSV files, JSON Lines and workbooks, whose tables may differ in columns. */
final class FileCustomers {
  private record FoundTable(@Serialized InputTable table) {}

  private FileCustomers() {}

  static Customers read(
      SparkSession spark,
      List<Input> stored,
      String input,
      InputTable.Options options,
      long bytes,
      Consumer<String> warnings,
      CollectionAccumulator<LastRow> lastRows)
      throws IOException {
    List<TableBatches.Plan> plans = plan(tables(spark, stored, options), input, options, warnings);
    StructType schema = new StructType();
    for (String column : columns(plans)) {
      schema = schema.add(column, DataTypes.StringType);
    }
    return new Customers(
        schema,
        plans.stream().map(TableBatches.Plan::layout).toList(),
        new Batch.Source(
            taskEach(spark, plans.size()),
            task ->
                Sparks.drain(new TableBatches(plans.get(task.next().getInt(0)), lastRows::add))),
        bytes);
  }

  /** How to read each of the tables that have names. Refuses an input without one. */
  static List<TableBatches.Plan> plan(
      List<InputTable> all, String input, InputTable.Options options, Consumer<String> warnings) {
    requireSheets(all, input, options);
    List<InputTable> tables = all.stream().filter(InputTable::hasNames).toList();
    if (tables.isEmpty()) {
      throw refusal(all, input, options);
    }
    List<String> columns = new ArrayList<>();
    List<List<Integer>> places = new ArrayList<>();
    tables.forEach(table -> places.add(merge(table.columns(), columns)));
    FieldColumns.requireChosen(input, columns, options.columns());
    List<RowLayout> apart = new ArrayList<>();
    for (InputTable table : tables) {
      List<String> headers = new ArrayList<>(Collections.nCopies(columns.size(), ""));
      places.get(apart.size()).forEach(place -> headers.set(place, columns.get(place)));
      apart.add(
          RowLayout.of(
              table.source().name(), headers, FieldColumns.among(headers, options.columns())));
    }
    List<String> names = tables.stream().map(table -> table.source().shortName()).toList();
    List<TableBatches.Plan> plans = new ArrayList<>();
    for (RowLayout layout : RowLayout.relate(apart, names, options.columns())) {
      int number = plans.size();
      String name = tables.get(number).source().name();
      if (options.columns().containsKey(Field.KEY) && !layout.hasKey()) {
        warnings.accept(
            name + " lacks the key column, so its rows are identified by their screened fields");
      } else if (layout.related() && !layout.hasKey()) {
        warnings.accept(
            name + " seems to list participants. Give --key-column to tie them to their customers");
      }
      plans.add(new TableBatches.Plan(number, tables.get(number), places.get(number), layout));
    }
    all.forEach(table -> table.warnings().forEach(warnings));
    return plans;
  }

  /** Those of all the tables. */
  static List<String> columns(List<TableBatches.Plan> plans) {
    List<String> columns = new ArrayList<>();
    plans.forEach(plan -> merge(plan.table().columns(), columns));
    return columns;
  }

  /** Detecting a file's encoding takes a pass over it, so several files are a job. */
  private static List<InputTable> tables(
      SparkSession spark, List<Input> stored, InputTable.Options options) throws IOException {
    List<Input> files = new ArrayList<>();
    for (Input file : stored) {
      files.addAll(Archives.unpack(file));
    }
    if (files.isEmpty()) {
      throw stored.get(0).fault("the archive holds no files");
    }
    if (files.size() == 1) {
      return InputTable.in(files.get(0), options);
    }
    Dataset<Row> found =
        Frames.mapRows(
            taskEach(spark, files.size()),
            FoundTable.class,
            task ->
                InputTable.in(files.get(task.next().getInt(0)), options).stream()
                    .map(FoundTable::new)
                    .iterator());
    return Frames.collect(found, FoundTable.class).stream().map(FoundTable::table).toList();
  }

  /** The numbers from 0, each in a partition of its own. */
  private static Dataset<Row> taskEach(SparkSession spark, int count) {
    return spark.range(0, count, 1, count).selectExpr("int(id)");
  }

  private static void requireSheets(
      List<InputTable> tables, String input, InputTable.Options options) {
    List<String> sheets =
        tables.stream()
            .map(table -> table.source().sheet())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    for (String sheet : options.sheets()) {
      if (sheets.stream().noneMatch(sheet::equalsIgnoreCase)) {
        throw new BadInputException(
            input,
            "the sheet \"%s\" of --sheet is not here: %s"
                .formatted(
                    sheet,
                    sheets.isEmpty() ? "this is no workbook" : "there are " + Text.listed(sheets)));
      }
    }
  }

  /** Says why the first table that was meant has no names. */
  private static BadInputException refusal(
      List<InputTable> tables, String input, InputTable.Options options) {
    for (InputTable table : tables) {
      String sheet = table.source().sheet();
      if (table.header() != null && (sheet == null || options.reads(sheet))) {
        FieldColumns.requireChosen(table.source().name(), table.columns(), options.columns());
        return new BadInputException(
            table.source().name(),
            FieldColumns.lacksNames(table.columns(), InputTable.Purpose.SCREENING));
      }
    }
    return new BadInputException(input, "the file is empty");
  }

  /** Adds a table's new columns to those of the input, and gives the place of each of its own. */
  private static List<Integer> merge(List<String> own, List<String> columns) {
    List<Integer> places = new ArrayList<>();
    for (String column : own) {
      int place = 0;
      while (place < columns.size()
          && (!columns.get(place).equals(column) || places.contains(place))) {
        place++;
      }
      if (place == columns.size()) {
        columns.add(column);
      }
      places.add(place);
    }
    return places;
  }
}
