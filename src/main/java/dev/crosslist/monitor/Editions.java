package dev.crosslist.monitor;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.ChangeFilter;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** What tasks need of today's lists and of the previous run's. Each executor derives it once. */
@DefaultSerializer(JavaSerializer.class) // A session's Kryo cannot serialise records.
final class Editions implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<SharedScreener> today;
  private final @Nullable SharedScreener previous;
  private transient @Nullable Entities entities;
  private transient @Nullable ChangeFilter changes;

  /** {@code previous} is null in a full run. */
  Editions(Broadcast<SharedScreener> today, @Nullable SharedScreener previous) {
    this.today = today;
    this.previous = previous;
  }

  synchronized Entities entities() throws IOException {
    if (entities == null) {
      entities = new Entities(today.value().parties(), today.value().sources());
    }
    return entities;
  }

  synchronized ChangeFilter changes() throws IOException {
    if (changes == null) {
      SharedScreener lists = today.value();
      List<LinkedParty> before =
          previous == null || previous.isSameAs(lists) ? lists.parties() : previous.readParties();
      changes = new ChangeFilter(before, lists.get());
    }
    return changes;
  }
}
