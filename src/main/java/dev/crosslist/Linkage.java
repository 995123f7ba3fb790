package dev.crosslist;

import dev.crosslist.link.Links;
import dev.crosslist.link.entities.Entity;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.publish.tables.LinkRow;
import dev.crosslist.publish.tables.Match;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What linking found. Spark caches the rows until it is closed. */
public final class Linkage implements AutoCloseable {

  private final Links links;
  private final List<String> warnings;

  Linkage(Links links, List<String> warnings) {
    this.links = links;
    this.warnings = warnings;
  }

  /** A row for each match and each pair to review, with the columns of the table {@code links}. */
  public Dataset<Row> links() {
    return LinkRow.rows(links.pairs());
  }

  /** A row for each matched UK-US pair, with the columns of the table {@code matches}. */
  public Dataset<Row> matches() {
    return Match.rows(links.pairs(), Outcome.MATCH);
  }

  /** A row for each UK-US pair to review, with the columns of {@link #matches}. */
  public Dataset<Row> review() {
    return Match.rows(links.pairs(), Outcome.REVIEW);
  }

  /**
   * A row for each real-world party, with the columns of the table {@code entities}. The ids are
   * those of a first run: only the command {@code run} carries them from one edition to the next.
   */
  public Dataset<Row> entities() {
    return Entity.rows(links.parties(), Source.codes());
  }

  /** What a person should know, such as a decision about a party that is no longer listed. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    links.close();
  }
}
