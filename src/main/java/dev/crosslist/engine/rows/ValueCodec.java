package dev.crosslist.engine.rows;

import static java.util.Objects.requireNonNull;

import dev.crosslist.party.Labelled;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** How values of one Java type are held in a Spark row. */
record ValueCodec(DataType type, UnaryOperator<Object> encode, UnaryOperator<Object> decode) {
  private static final Map<Class<?>, DataType> PLAIN =
      Map.of(
          String.class, DataTypes.StringType,
          Long.class, DataTypes.LongType,
          long.class, DataTypes.LongType,
          Integer.class, DataTypes.IntegerType,
          int.class, DataTypes.IntegerType,
          Double.class, DataTypes.DoubleType,
          double.class, DataTypes.DoubleType,
          byte[].class, DataTypes.BinaryType,
          boolean.class, DataTypes.BooleanType);

  static ValueCodec of(Type javaType) {
    if (javaType instanceof ParameterizedType list && list.getRawType() == List.class) {
      return listOf(of(list.getActualTypeArguments()[0]));
    }
    Class<?> type = (Class<?>) javaType;
    if (type.isRecord()) {
      return struct(type.asSubclass(Record.class));
    }
    if (type.isEnum()) {
      return label(type.asSubclass(Labelled.class).getEnumConstants());
    }
    if (type == LocalDate.class) {
      return new ValueCodec(
          DataTypes.DateType,
          day -> takesJavaTime() ? day : Date.valueOf((LocalDate) day),
          day -> day instanceof Date date ? date.toLocalDate() : day);
    }
    if (type == Instant.class) {
      return new ValueCodec(
          DataTypes.TimestampType,
          time -> takesJavaTime() ? time : Timestamp.from((Instant) time),
          time -> time instanceof Timestamp stamp ? stamp.toInstant() : time);
    }
    DataType plain = requireNonNull(PLAIN.get(type), () -> "no column type for " + type);
    return new ValueCodec(plain, value -> value, value -> value);
  }

  /** For a component marked {@link Serialized}. */
  static ValueCodec binary(Type javaType) {
    BinaryCodec codec = BinaryCodec.of(javaType);
    return new ValueCodec(
        DataTypes.BinaryType,
        value -> RecordSerializers.toBytes(codec, value),
        bytes -> RecordSerializers.fromBytes(codec, (byte[]) bytes));
  }

  private static ValueCodec listOf(ValueCodec element) {
    return new ValueCodec(
        DataTypes.createArrayType(element.type),
        list -> ((List<?>) list).stream().map(element.encode).toArray(),
        list ->
            ((List<?>) list).stream().map(item -> element.decode.apply(Rows.java(item))).toList());
  }

  private static <T extends Record> ValueCodec struct(Class<T> type) {
    RowCodec<T> codec = RowCodec.of(type);
    return new ValueCodec(
        codec.schema(), value -> codec.toRow(type.cast(value)), row -> codec.fromRow((Row) row));
  }

  private static ValueCodec label(Labelled[] constants) {
    return new ValueCodec(
        DataTypes.StringType,
        constant -> ((Labelled) constant).label(),
        label -> Labelled.find(constants, (String) label).orElseThrow());
  }

  /** Rows hold java.time or java.sql values, as the session is configured. */
  private static boolean takesJavaTime() {
    return SQLConf.get().datetimeJava8ApiEnabled();
  }
}
