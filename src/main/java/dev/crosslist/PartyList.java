package dev.crosslist;

import dev.crosslist.files.BadInputException;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.publish.tables.NameRow;
import dev.crosslist.publish.tables.PartyRow;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** One sanctions list, read and checked whole. Spark caches its parties until it is closed. */
public final class PartyList implements AutoCloseable {

  private final SanctionsList list;
  private final Instant readAt;
  private final List<String> warnings;

  PartyList(SanctionsList list, Instant readAt, List<String> warnings) {
    this.list = list;
    this.readAt = readAt;
    this.warnings = warnings;
  }

  /** A row for each party, with the columns of the table {@code parties}. */
  public Dataset<Row> parties() {
    return PartyRow.rows(List.of(list), readAt);
  }

  /** A row for each name or alias, with the columns of the table {@code names}. */
  public Dataset<Row> names() {
    return NameRow.rows(list.parties());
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

  Dataset<Row> partiesOf(String source) {
    if (!list.info().source().equals(source)) {
      throw new BadInputException(
          list.info().address(),
          "this is the %s list, but link takes the US list first and the UK list second"
              .formatted(list.info().source()));
    }
    return list.parties();
  }
}
