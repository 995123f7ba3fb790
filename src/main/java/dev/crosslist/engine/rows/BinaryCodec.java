package dev.crosslist.engine.rows;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the values of one declared type. Kryo would write and look up the class of every string,
 * list and nested record, which took an eighth of a run.
 */
interface BinaryCodec {
  void write(Kryo kryo, Output out, @Nullable Object value);

  @Nullable Object read(Kryo kryo, Input in);

  static BinaryCodec of(Type type) {
    if (type == String.class) {
      return new OfString();
    }
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      return new OfList(of(list.getActualTypeArguments()[0]));
    }
    if (type instanceof Class<?> known && known.isEnum()) {
      return new OfEnum(List.of(known.getEnumConstants()));
    }
    if (type instanceof Class<?> known && known.isRecord()) {
      return new OfRecord(known.asSubclass(Record.class));
    }
    return new OfAny();
  }

  /** Any other type, with its class. */
  record OfAny() implements BinaryCodec {
    @Override
    public void write(Kryo kryo, Output out, @Nullable Object value) {
      kryo.writeClassAndObject(out, value);
    }

    @Override
    public @Nullable Object read(Kryo kryo, Input in) {
      return kryo.readClassAndObject(in);
    }
  }

  record OfString() implements BinaryCodec {
    @Override
    public void write(Kryo kryo, Output out, @Nullable Object value) {
      out.writeString((String) value);
    }

    @Override
    public @Nullable Object read(Kryo kryo, Input in) {
      return in.readString();
    }
  }

  /** The ordinal plus one, or 0 for null. */
  record OfEnum(List<?> constants) implements BinaryCodec {
    @Override
    public void write(Kryo kryo, Output out, @Nullable Object value) {
      out.writeVarInt(value == null ? 0 : ((Enum<?>) value).ordinal() + 1, true);
    }

    @Override
    public @Nullable Object read(Kryo kryo, Input in) {
      int number = in.readVarInt(true);
      return number == 0 ? null : constants.get(number - 1);
    }
  }

  /** The size plus one, or 0 for null, and then the items. */
  record OfList(BinaryCodec item) implements BinaryCodec {
    @Override
    public void write(Kryo kryo, Output out, @Nullable Object value) {
      out.writeVarInt(value == null ? 0 : ((List<?>) value).size() + 1, true);
      for (Object each : value == null ? List.of() : (List<?>) value) {
        item.write(kryo, out, each);
      }
    }

    @Override
    public @Nullable Object read(Kryo kryo, Input in) {
      int size = in.readVarInt(true) - 1;
      if (size <= 0) {
        return size < 0 ? null : List.of();
      }
      @Nullable Object[] items = new Object[size];
      for (int i = 0; i < size; i++) {
        items[i] = item.read(kryo, in);
      }
      return Collections.unmodifiableList(Arrays.asList(items));
    }
  }

  /** Whether there is one, and then its components. */
  final class OfRecord implements BinaryCodec {
    /** Looked up on use, as a record may hold others of its own type. */
    private static final ClassValue<BinaryCodec[]> COMPONENTS =
        new ClassValue<>() {
          @Override
          protected BinaryCodec[] computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getGenericType)
                .map(BinaryCodec::of)
                .toArray(BinaryCodec[]::new);
          }
        };

    private final Class<? extends Record> type;
    private final RecordShape<?> shape;

    OfRecord(Class<? extends Record> type) {
      this.type = type;
      this.shape = RecordShape.of(type);
    }

    @Override
    public void write(Kryo kryo, Output out, @Nullable Object value) {
      out.writeBoolean(value != null);
      if (value != null) {
        BinaryCodec[] components = COMPONENTS.get(type);
        for (int i = 0; i < components.length; i++) {
          components[i].write(kryo, out, shape.get((Record) value, i));
        }
      }
    }

    @Override
    public @Nullable Object read(Kryo kryo, Input in) {
      if (!in.readBoolean()) {
        return null;
      }
      BinaryCodec[] components = COMPONENTS.get(type);
      @Nullable Object[] values = new Object[components.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = components[i].read(kryo, in);
      }
      return shape.make(values);
    }
  }
}
