package dev.crosslist.engine.rows;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.Relationship;
import dev.crosslist.party.YearRange;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.jspecify.annotations.Nullable;

/** Spark's Kryo predates records and the JDK's immutable collections, and cannot rebuild them. */
public final class RecordSerializers {
  private static final int BUFFER_BYTES = 2048;

  /** Independent of the session's serializer, which a cluster may set to anything. */
  private static final ThreadLocal<Kryo> KRYO = ThreadLocal.withInitial(RecordSerializers::newKryo);

  private RecordSerializers() {}

  /** The bytes are valid only within one application, and are never published. */
  public static byte[] toBytes(Object value) {
    Output out = new Output(BUFFER_BYTES, -1);
    KRYO.get().writeClassAndObject(out, value);
    return out.toBytes();
  }

  public static Object fromBytes(byte[] bytes) {
    return KRYO.get().readClassAndObject(new Input(bytes));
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
    List.of(
            List.of().getClass(),
            List.of(0).getClass(),
            LocalDate.class,
            Party.class,
            PartyType.class,
            Name.class,
            NamePart.class,
            AliasType.class,
            AliasQuality.class,
            Address.class,
            Identifier.class,
            IdKind.class,
            BirthDate.class,
            YearRange.class,
            Detail.class,
            Relationship.class)
        .forEach(kryo::register);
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
      RecordShape<?> shape = RecordShape.of(record.getClass());
      for (int i = 0; i < shape.size(); i++) {
        kryo.writeClassAndObject(out, shape.get(record, i));
      }
    }

    @Override
    public Record read(Kryo kryo, Input in, Class<Record> type) {
      RecordShape<Record> shape = RecordShape.of(type);
      return shape.make(items(kryo, in, shape.size()));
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
      return rebuild.apply(Arrays.asList(items(kryo, in, in.readVarInt(true))));
    }
  }

  private static @Nullable Object[] items(Kryo kryo, Input in, int count) {
    @Nullable Object[] items = new Object[count];
    for (int i = 0; i < count; i++) {
      items[i] = kryo.readClassAndObject(in);
    }
    return items;
  }
}
