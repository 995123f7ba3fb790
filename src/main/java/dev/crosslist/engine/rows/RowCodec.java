package dev.crosslist.engine.rows;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The one codec between records and Spark rows, which Spark's bean encoder cannot provide. A
 * record's components are its columns, in snake case, so each table's schema is one record.
 */
public final class RowCodec<T extends Record> {
  private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
  private static final ClassValue<RowCodec<?>> CODECS =
      new ClassValue<>() {
        @Override
        protected RowCodec<?> computeValue(Class<?> type) {
          return new RowCodec<>(type.asSubclass(Record.class));
        }
      };

  /** A null column marks an inlined record. */
  private record Component(@Nullable String column, ValueCodec codec) {}

  private final RecordShape<T> shape;
  private final List<Component> components = new ArrayList<>();
  private final StructType schema;

  @SuppressWarnings("unchecked") // CODECS makes each class's own codec.
  public static <T extends Record> RowCodec<T> of(Class<T> type) {
    return (RowCodec<T>) CODECS.get(type);
  }

  private RowCodec(Class<T> type) {
    List<StructField> fields = new ArrayList<>();
    for (RecordComponent part : type.getRecordComponents()) {
      ValueCodec codec =
          part.isAnnotationPresent(Serialized.class)
              ? ValueCodec.binary(part.getGenericType())
              : ValueCodec.of(part.getGenericType());
      String column = part.isAnnotationPresent(Inline.class) ? null : columnOf(part);
      if (column == null) {
        fields.addAll(List.of(((StructType) codec.type()).fields()));
      } else {
        fields.add(DataTypes.createStructField(column, codec.type(), true));
      }
      components.add(new Component(column, codec));
    }
    schema = DataTypes.createStructType(fields);
    shape = RecordShape.of(type);
  }

  public StructType schema() {
    return schema;
  }

  public Row toRow(T record) {
    @Nullable Object[] cells = new Object[schema.size()];
    int next = 0;
    for (int part = 0; part < components.size(); part++) {
      Component component = components.get(part);
      Object value = shape.get(record, part);
      Object cell = value == null ? null : component.codec.encode().apply(value);
      if (component.column == null && cell instanceof Row inlined) {
        for (int i = 0; i < inlined.size(); i++) {
          cells[next++] = inlined.get(i);
        }
      } else {
        cells[next++] = cell;
      }
    }
    return new GenericRowWithSchema(cells, schema);
  }

  /** Columns are found by name, so a row may hold others too. */
  public T fromRow(Row row) {
    @Nullable Object[] values = new Object[components.size()];
    for (int i = 0; i < values.length; i++) {
      Component component = components.get(i);
      Object cell = component.column == null ? row : row.get(row.fieldIndex(component.column));
      values[i] = cell == null ? null : component.codec.decode().apply(Rows.java(cell));
    }
    return shape.make(values);
  }

  private static String columnOf(RecordComponent part) {
    Column named = part.getAnnotation(Column.class);
    return named != null
        ? named.value()
        : CAPITAL.matcher(part.getName()).replaceAll("_$0").toLowerCase(Locale.ROOT);
  }
}
