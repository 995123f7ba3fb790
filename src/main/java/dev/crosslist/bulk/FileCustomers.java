package dev.crosslist.bulk;

import dev.crosslist.engine.Sparks;
import dev.crosslist.files.Archives;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.files.Text;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.InputTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Reads customers from CSV files, JSON Lines and workbooks, whose tables may differ in columns. */
final class FileCustomers {
  private FileCustomers() {}

  static Customers read(
      JavaSparkContext context,
      List<Input> stored,
      ScreenFileSettings settings,
      long bytes,
      Consumer<String> warnings)
      throws IOException {
    List<InputTable> all = tables(context, stored, settings);
    requireSheets(all, settings);
    List<InputTable> tables = all.stream().filter(InputTable::hasNames).toList();
    if (tables.isEmpty()) {
      throw refusal(all, settings);
    }
    List<String> columns = new ArrayList<>();
    List<List<Integer>> places = new ArrayList<>();
    tables.forEach(table -> places.add(merge(table.columns(), columns)));
    FieldColumns.requireChosen(settings.input(), columns, settings.columns());
    List<TableBatches.Plan> plans = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      InputTable table = tables.get(i);
      List<String> headers = new ArrayList<>(Collections.nCopies(columns.size(), ""));
      places.get(i).forEach(place -> headers.set(place, columns.get(place)));
      FieldColumns layout =
          FieldColumns.of(
              table.source().name(), headers, FieldColumns.among(headers, settings.columns()));
      plans.add(new TableBatches.Plan(i, table, places.get(i), layout));
    }
    all.forEach(table -> table.warnings().forEach(warnings));
    StructType schema = new StructType();
    for (String column : columns) {
      schema = schema.add(column, DataTypes.StringType);
    }
    return new Customers(
        schema,
        plans.stream().map(TableBatches.Plan::layout).toList(),
        context
            .parallelize(plans, plans.size())
            .flatMap(plan -> Sparks.drain(new TableBatches(plan))),
        bytes);
  }

  /** Telling a file's encoding takes a pass over it, so several files are a job. */
  private static List<InputTable> tables(
      JavaSparkContext context, List<Input> stored, ScreenFileSettings settings)
      throws IOException {
    List<Input> files = new ArrayList<>();
    for (Input file : stored) {
      files.addAll(Archives.unpack(file));
    }
    if (files.isEmpty()) {
      throw stored.get(0).fault("the archive holds no files");
    }
    return files.size() == 1
        ? InputTable.in(files.get(0), settings.readOptions())
        : context
            .parallelize(files, files.size())
            .flatMap(file -> InputTable.in(file, settings.readOptions()).iterator())
            .collect();
  }

  private static void requireSheets(List<InputTable> tables, ScreenFileSettings settings) {
    List<String> sheets =
        tables.stream()
            .map(table -> table.source().sheet())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    for (String sheet : settings.sheets()) {
      if (sheets.stream().noneMatch(sheet::equalsIgnoreCase)) {
        throw new BadInputException(
            settings.input(),
            "the sheet \"%s\" of --sheet is not here: %s"
                .formatted(
                    sheet,
                    sheets.isEmpty() ? "this is no workbook" : "there are " + Text.listed(sheets)));
      }
    }
  }

  /** Says why the first table that was meant has no names. */
  private static BadInputException refusal(List<InputTable> tables, ScreenFileSettings settings) {
    for (InputTable table : tables) {
      String sheet = table.source().sheet();
      if (table.header() != null && (sheet == null || settings.readOptions().reads(sheet))) {
        FieldColumns.requireChosen(table.source().name(), table.columns(), settings.columns());
        return new BadInputException(
            table.source().name(),
            FieldColumns.lacksNames(table.columns(), InputTable.Purpose.SCREENING));
      }
    }
    return new BadInputException(settings.input(), "the file is empty");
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
