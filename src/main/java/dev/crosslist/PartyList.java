package dev.crosslist;

import dev.crosslist.lists.SanctionsList;
import dev.crosslist.publish.tables.NameRow;
import dev.crosslist.publish.tables.PartyRow;
import dev.crosslist.publish.tables.RejectedRow;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** One list, read and validated. Spark caches its parties until it is closed. */
public final class PartyList implements AutoCloseable {

  private final SanctionsList list;
  private final Instant readAt = Instant.now();
  private final List<String> warnings;

  PartyList(SanctionsList list, List<String> warnings) {
    this.list = list;
    this.warnings = warnings;
  }

  /** Such as {@code US}. It is the {@code source} of the list's rows. */
  public String code() {
    return list.info().source();
  }

  /** A row for each party, with the columns of the table {@code parties}. */
  public Dataset<Row> parties() {
    return PartyRow.rows(List.of(list), readAt);
  }

  /** A row for each name or alias, with the columns of the table {@code names}. */
  public Dataset<Row> names() {
    return NameRow.rows(list.parties());
  }

  /**
   * A row for each record that could not be read, with the columns of the table {@code rejected}.
   * Unlike {@code run}, reading has no guard on their number.
   */
  public Dataset<Row> rejected() {
    return RejectedRow.rows(list.parties().sparkSession(), List.of(list));
  }

  /** Empty for a format that has no date, such as OFAC's CSV files. */
  public Optional<LocalDate> publicationDate() {
    return Optional.ofNullable(list.info().publicationDate());
  }

  /** What was unusual in the file, in sentences for a person. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    list.close();
  }

  SanctionsList content() {
    return list;
  }
}
