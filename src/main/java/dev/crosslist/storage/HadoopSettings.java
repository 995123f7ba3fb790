package dev.crosslist.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * A Hadoop configuration that is cheap to send to tasks. Hadoop gzips each of its thousand entries
 * separately, and Spark sends a file's reader with every later task in the lineage, most of which
 * never open the file. So the configuration is encoded once, and decoded only where it is used.
 * Changes to it after its first serialisation do not reach tasks.
 */
public final class HadoopSettings implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Configuration configuration;
  private byte @Nullable [] encoded;

  HadoopSettings(Configuration configuration) {
    this.configuration = configuration;
  }

  public synchronized Configuration value() {
    if (configuration == null) {
      SerializableConfiguration decoded = SerializationUtils.deserialize(requireNonNull(encoded));
      configuration = decoded.value();
    }
    return configuration;
  }

  private synchronized void writeObject(ObjectOutputStream out) throws IOException {
    if (encoded == null) {
      encoded = SerializationUtils.serialize(new SerializableConfiguration(value()));
    }
    out.defaultWriteObject();
  }
}
