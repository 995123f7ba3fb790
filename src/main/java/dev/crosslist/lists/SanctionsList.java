package dev.crosslist.lists;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A list that has been read and checked whole.
 *
 * @param parties rows of {@code PartyRecord}, cached until this is closed
 */
public record SanctionsList(ListInfo info, Dataset<Row> parties) implements AutoCloseable {
  /** The parties of one or more lists. */
  public static Dataset<Row> union(List<SanctionsList> lists) {
    return lists.stream().map(SanctionsList::parties).reduce(Dataset::union).orElseThrow();
  }

  @Override
  public void close() {
    parties.unpersist(false);
  }
}
