package dev.crosslist.engine.rows;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;

/** Spark's Kryo predates records and the JDK's immutable collections, and cannot rebuild them. */
public final class RecordSerializers {
  private static final int BUFFER_BYTES = 2048;

  /** Independent of the session's serializer, which a cluster may set to anything. */
  private static final ThreadLocal<Kryo> KRYO = ThreadLocal.withInitial(RecordSerializers::newKryo);

  private static final ThreadLocal<Output> BUFFER =
      ThreadLocal.withInitial(() -> new Output(BUFFER_BYTES, -1));

  private RecordSerializers() {}

  /** The bytes are valid only within one application, and are never published. */
  public static byte[] toBytes(Record value) {
    return toBytes(BinaryCodec.of(value.getClass()), value);
  }

  /** Takes the class of the very record that was written. */
  public static <T extends Record> T fromBytes(Class<T> type, byte[] bytes) {
    return type.cast(fromBytes(BinaryCodec.of(type), bytes));
  }

  static byte[] toBytes(BinaryCodec codec, Object value) {
    Output out = BUFFER.get();
    out.clear();
    codec.write(KRYO.get(), out, value);
    return out.toBytes();
  }

  static Object fromBytes(BinaryCodec codec, byte[] bytes) {
    return requireNonNull(codec.read(KRYO.get(), new Input(bytes)));
  }

  private static Kryo newKryo() {
    Kryo kryo = new KryoSerializer(new SparkConf(false)).newKryo();
    kryo.setReferences(false);
    kryo.setClassLoader(RecordSerializers.class.getClassLoader());
    addTo(kryo);
    return kryo;
  }

  public static void addTo(Kryo kryo) {
    kryo.addDefaultSerializer(Record.class, new OfRecord());
    kryo.addDefaultSerializer(
        List.of().getClass().getSuperclass(),
        new OfImmutable(items -> items.isEmpty() ? List.of() : items.stream().toList()));
    kryo.addDefaultSerializer(Set.of().getClass().getSuperclass(), new OfImmutable(Set::copyOf));
    kryo.addDefaultSerializer(Map.of().getClass().getSuperclass(), JavaSerializer.class);
    kryo.setDefaultSerializer(RecordSerializers::fallback);
    // A registered class is written as a number, and any other by its name in every row.
    kryo.register(LocalDate.class);
    kryo.register(Instant.class);
  }

  /** Crosslist's other classes are few in any shuffle, and are written for Java's serialisation. */
  private static Serializer<?> fallback(Kryo kryo, Class<?> type) {
    return type.getName().startsWith("dev.crosslist.")
        ? new JavaSerializer()
        : new FieldSerializer<>(kryo, type);
  }

  private static final class OfRecord extends Serializer<Record> {
    @Override
    public void write(Kryo kryo, Output out, Record record) {
      BinaryCodec.of(record.getClass()).write(kryo, out, record);
    }

    @Override
    public Record read(Kryo kryo, Input in, Class<Record> type) {
      return (Record) requireNonNull(BinaryCodec.of(type).read(kryo, in));
    }
  }

  private static final class OfImmutable extends Serializer<Collection<?>> {
    private final Function<List<Object>, Collection<?>> rebuild;

    OfImmutable(Function<List<Object>, Collection<?>> rebuild) {
      this.rebuild = rebuild;
    }

    @Override
    public void write(Kryo kryo, Output out, Collection<?> items) {
      out.writeVarInt(items.size(), true);
      items.forEach(item -> kryo.writeClassAndObject(out, item));
    }

    @Override
    public Collection<?> read(Kryo kryo, Input in, Class<Collection<?>> type) {
      Object[] items = new Object[in.readVarInt(true)];
      Arrays.setAll(items, unused -> kryo.readClassAndObject(in));
      return rebuild.apply(Arrays.asList(items));
    }
  }
}
