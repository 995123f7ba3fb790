package dev.crosslist.lists.xml;

import dev.crosslist.engine.rows.Rows;
import dev.crosslist.files.Text;
import dev.crosslist.lists.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A record, or a part of one, as spark-xml parsed it. */
public record XmlRecord(Place place, Row row, StructType schema) {
  public @Nullable String text(String element) {
    return Text.tidy(row.getString(schema.fieldIndex(element)));
  }

  /** The texts at the end of a path of nested elements. */
  public List<String> texts(String... path) {
    return at(path, String.class).stream().filter(text -> !text.isBlank()).toList();
  }

  /** The records at the end of a path of nested elements. */
  public List<XmlRecord> all(String... path) {
    return at(path, XmlRecord.class);
  }

  /** Every text in and below it, for a rejection. */
  String allValues() {
    return textsIn(row).collect(Collectors.joining(" | "));
  }

  private static Stream<String> textsIn(Row row) {
    return IntStream.range(0, row.size())
        .boxed()
        .flatMap(field -> values(row.get(field)).stream())
        .flatMap(value -> value instanceof Row part ? textsIn(part) : Stream.of(value.toString()));
  }

  private <T> List<T> at(String[] path, Class<T> kind) {
    List<T> found = new ArrayList<>();
    collect(path, 0, value -> found.add(kind.cast(value)));
    return found;
  }

  private void collect(String[] path, int depth, Consumer<Object> found) {
    int field = schema.fieldIndex(path[depth]);
    DataType declared = schema.fields()[field].dataType();
    DataType type = declared instanceof ArrayType array ? array.elementType() : declared;
    for (Object value : values(row.get(field))) {
      Object part =
          type instanceof StructType struct ? new XmlRecord(place, (Row) value, struct) : value;
      if (depth + 1 == path.length) {
        found.accept(part);
      } else {
        ((XmlRecord) part).collect(path, depth + 1, found);
      }
    }
  }

  /** Spark gives a repeated element as a sequence, and spark-xml as an array. */
  private static List<?> values(@Nullable Object cell) {
    if (cell == null) {
      return List.of();
    }
    Object value = cell instanceof Object[] array ? Arrays.asList(array) : Rows.java(cell);
    return value instanceof List<?> repeated
        ? repeated.stream().filter(Objects::nonNull).toList()
        : List.of(value);
  }
}
