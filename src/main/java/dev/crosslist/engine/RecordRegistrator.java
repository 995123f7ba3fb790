package dev.crosslist.engine;

import com.esotericsoftware.kryo.Kryo;
import dev.crosslist.engine.rows.RecordSerializers;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Lets a session's Kryo serialise records. Crosslist does not need it, but sessions name this class
 * in {@code spark.kryo.registrator}, and Spark fails if it is missing.
 */
public final class RecordRegistrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    RecordSerializers.addTo(kryo);
  }
}
