package dev.crosslist.monitor;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.crosslist.bulk.SharedScreener;
import java.io.IOException;
import java.io.Serializable;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The {@link Entities} of the lists, to broadcast. Each executor derives them once. */
@DefaultSerializer(JavaSerializer.class) // A session's Kryo cannot serialise records.
final class SharedEntities implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<SharedScreener> lists;
  private transient @Nullable Entities entities;

  SharedEntities(Broadcast<SharedScreener> lists) {
    this.lists = lists;
  }

  synchronized Entities get() throws IOException {
    if (entities == null) {
      entities = new Entities(lists.value().get().index().ids(), lists.value().sources());
    }
    return entities;
  }
}
