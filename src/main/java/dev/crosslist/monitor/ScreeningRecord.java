package dev.crosslist.monitor;

import dev.crosslist.bulk.ScreenedRows;
import dev.crosslist.snapshot.Edition;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * screening.json: what was screened against which lists, and with what result.
 *
 * @param columns the input's columns for each field that was used
 * @param tables the rows of each file or sheet, in the order in which they are numbered
 * @param build tells this program and its name model from any other
 * @param files the size of each CSV file, by which the next run sees that it was edited
 */
public record ScreeningRecord(
    String runId,
    Instant startedAt,
    String input,
    Map<String, String> columns,
    Map<String, Long> tables,
    Edition edition,
    double alertThreshold,
    String build,
    Extent extent,
    ScreenedRows.Counts counts,
    AlertCounts alertCounts,
    List<String> warnings,
    Map<String, Double> stageSeconds,
    Map<String, Long> files,
    Storage storage) {
  public static final String FILE = "screening.json";

  /**
   * Every run screens every row. Programs that were written for incremental runs read this.
   *
   * @param fullBecause never null, which stood for an incremental run
   */
  public record Extent(String fullBecause, long rowsAgainstAll, long changedParties) {
    static Extent of(long rows) {
      return new Extent("every run screens every row", rows, 0);
    }
  }

  /**
   * How the next run finds the tables, and sees that none was lost.
   *
   * @param format {@code parquet} or {@code delta}
   * @param deltaVersions the version of each Delta table that this run wrote
   * @param parquetFiles how many files each Parquet table has
   * @param upgradedRows how many digests are in the history in the form of release 71dc47b. Null
   *     where that release wrote this
   */
  public record Storage(
      String format,
      Map<String, Long> deltaVersions,
      Map<String, Long> parquetFiles,
      String alertsCsvSha256,
      @Nullable Long upgradedRows) {}
}
