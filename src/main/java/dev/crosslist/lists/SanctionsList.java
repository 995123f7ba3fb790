package dev.crosslist.lists;

import dev.crosslist.party.ListKind;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A list that has been read and checked whole.
 *
 * @param parties rows of {@code PartyRecord}, cached until this is closed
 * @param rejected at most {@link Rejections#MAX_KEPT}
 */
public record SanctionsList(ListInfo info, Dataset<Row> parties, List<Rejection> rejected)
    implements AutoCloseable {
  /** The parties of one or more lists. */
  public static Dataset<Row> union(List<SanctionsList> lists) {
    return lists.stream().map(SanctionsList::parties).reduce(Dataset::union).orElseThrow();
  }

  /** The codes of those that are watchlists. */
  public static Set<String> watchlists(List<SanctionsList> lists) {
    return lists.stream()
        .filter(list -> list.info.kind() == ListKind.WATCHLIST)
        .map(list -> list.info.source())
        .collect(Collectors.toSet());
  }

  @Override
  public void close() {
    parties.unpersist(false);
  }
}
