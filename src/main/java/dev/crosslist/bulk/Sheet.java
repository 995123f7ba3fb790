package dev.crosslist.bulk;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns of an output: the input's, then {@code row_number}, then those of its own. */
record Sheet(StructType schema) implements Serializable {
  private static final String ROW_NUMBER = "row_number";
  private static final String RENAMED = "input_";

  static Sheet ofHits(StructType input) {
    return of(input, RowCodec.of(Alert.class).schema());
  }

  static Sheet ofUnscreened(StructType input) {
    return of(input, new StructType().add("problem", DataTypes.StringType));
  }

  static Row row(Row input, long rowNumber, Row own) {
    @Nullable Object[] cells = new Object[input.size() + 1 + own.size()];
    for (int i = 0; i < input.size(); i++) {
      cells[i] = input.get(i);
    }
    cells[input.size()] = rowNumber;
    for (int i = 0; i < own.size(); i++) {
      cells[input.size() + 1 + i] = own.get(i);
    }
    return RowFactory.create(cells);
  }

  /** Creates the file and writes its header. */
  Writer startCsv(Location file) throws IOException {
    Writer out = file.writer();
    out.write(CsvOutput.BYTE_ORDER_MARK + CsvOutput.line(List.of(schema.fieldNames())));
    return out;
  }

  /** An input column whose name is taken gets a prefix. Spark ignores the case of names. */
  private static Sheet of(StructType input, StructType own) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.add(ROW_NUMBER);
    taken.addAll(List.of(own.fieldNames()));
    Set<String> given = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    given.addAll(List.of(input.fieldNames()));
    List<StructField> fields = new ArrayList<>();
    for (StructField field : input.fields()) {
      String name = field.name();
      while (taken.contains(name) || (!name.equals(field.name()) && given.contains(name))) {
        name = RENAMED + name;
      }
      taken.add(name);
      fields.add(DataTypes.createStructField(name, field.dataType(), true));
    }
    fields.add(DataTypes.createStructField(ROW_NUMBER, DataTypes.LongType, true));
    fields.addAll(List.of(own.fields()));
    return new Sheet(DataTypes.createStructType(fields));
  }
}
