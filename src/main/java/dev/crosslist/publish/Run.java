package dev.crosslist.publish;

import dev.crosslist.publish.tables.TableFormat;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * One run, as far as it is known before the lists are read.
 *
 * @param reportWatchlists whether the report shows the entries of watchlists
 */
public record Run(
    String id,
    Instant startedAt,
    String fingerprint,
    TableFormat format,
    boolean reportWatchlists,
    Map<String, Object> settings) {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** {@code inputs} are the checksums and settings that decide the rows. */
  public static Run of(
      Instant startedAt,
      List<String> inputs,
      TableFormat format,
      boolean reportWatchlists,
      Map<String, Object> settings)
      throws IOException {
    return new Run(
        newId(startedAt),
        startedAt.truncatedTo(ChronoUnit.MILLIS),
        DigestUtils.sha256Hex(
            List.of(Build.identity(), format, reportWatchlists, inputs).toString()),
        format,
        reportWatchlists,
        settings);
  }

  public static String newId(Instant startedAt) {
    return STAMP.format(startedAt) + "-" + UUID.randomUUID().toString().substring(0, 8);
  }

  /** Whether this run would write the same rows again. */
  public boolean repeats(RunRecord earlier) {
    return fingerprint.equals(earlier.fingerprint());
  }
}
