package dev.crosslist.cli;

import dev.crosslist.bulk.ScreenedRows;
import dev.crosslist.engine.Jobs;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.monitor.AlertCounts;
import dev.crosslist.monitor.AlertStatus;
import dev.crosslist.monitor.GuardLimits;
import dev.crosslist.monitor.ScreenFileJob;
import dev.crosslist.monitor.ScreenFileSettings;
import dev.crosslist.monitor.ScreeningRecord;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.settings.Configuration;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.InputTable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code screen-file}. */
@Command(
    name = "screen-file",
    sortOptions = false,
    description = "Screen a file of customers, and track its alerts from run to run.")
final class ScreenFileCommand extends SparkCommand {
  private static final String COLUMNS = "screen-file.columns.";
  private static final String SHEET = "screen-file.sheet";
  private static final String ENCODING = "screen-file.encoding";
  private static final String SOURCE = "screen-file.source";
  private static final String FORMAT = "screen-file.format";
  private static final int NEW_ALERTS = 4;

  @Mixin ScreeningFlags run = new ScreeningFlags();

  @Option(
      names = "--input",
      required = true,
      paramLabel = "FILE",
      description = "The customers: CSV, JSON Lines, a workbook, Parquet or Delta.")
  String input = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder of the alerts. Give the same one each time.")
  String out = "";

  @Option(
      names = "--name-column",
      paramLabel = "COLUMN",
      description = "A whole name. No other names are then screened. Every column flag may repeat.")
  @Nullable List<String> names;

  @Option(names = "--first-name-column", paramLabel = "COLUMN", description = "The given name.")
  @Nullable List<String> firstName;

  @Option(
      names = "--middle-name-column",
      paramLabel = "COLUMN",
      description = "Further given names.")
  @Nullable List<String> middleName;

  @Option(names = "--last-name-column", paramLabel = "COLUMN", description = "The surname.")
  @Nullable List<String> lastName;

  @Option(
      names = "--birth-date-column",
      paramLabel = "COLUMN",
      description = "The date or year of birth.")
  @Nullable List<String> birthDate;

  @Option(
      names = "--country-column",
      paramLabel = "COLUMN",
      description = "A country's name or ISO code.")
  @Nullable List<String> country;

  @Option(
      names = "--type-column",
      paramLabel = "COLUMN",
      description = "Individual, Entity, Vessel or Aircraft.")
  @Nullable List<String> type;

  @Option(
      names = {"--id-number-column", "--id-column"},
      paramLabel = "COLUMN",
      description = "A passport, registration, IMO or wallet number.")
  @Nullable List<String> idNumber;

  @Option(
      names = "--role-column",
      paramLabel = "COLUMN",
      description = "What the row's party is to the customer with its key, such as Director.")
  @Nullable List<String> role;

  @Option(names = "--stake-column", paramLabel = "COLUMN", description = "An owner's share.")
  @Nullable List<String> stake;

  @Option(
      names = "--key-column",
      paramLabel = "COLUMN",
      description = "Your own number for the customer, which is not screened.")
  @Nullable List<String> key;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A sheet to screen. It may repeat (default: all that have names).")
  @Nullable List<String> sheets;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "That of a text file, such as windows-1251, IBM850 or MacRoman.")
  @Nullable String encoding;

  @Option(
      names = "--source",
      paramLabel = "CODE",
      split = ",",
      description = "The lists to screen against, such as US,UN (default: all of the run).")
  @Nullable List<String> sources;

  @Option(
      names = "--decisions",
      paramLabel = "FILE",
      description = "Analysts' decisions: alerts.csv filled in, or the download of alerts.html.")
  @Nullable String decisions;

  @Option(names = "--full", description = "Has no effect: every run screens every row.")
  boolean full;

  @Option(
      names = "--format",
      paramLabel = "parquet|delta",
      description = "How to store the tables (default: as before in this folder, or else parquet).")
  @Nullable String format;

  @Option(
      names = "--fail-on-new",
      description = "Exit with status " + NEW_ALERTS + " if this run raises or reopens an alert.")
  boolean failOnNew;

  @Option(
      names = "--force",
      description = "Go on even if a guard finds the input cut or shrunken, or the lists older.")
  boolean force;

  private boolean raisedAlerts;

  @Override
  public Integer call() throws IOException {
    ScreenFileSettings settings = settings();
    int status =
        inSession(
            settings.format() == TableFormat.DELTA ? Session::openWithDelta : Session::open,
            (spark, progress) -> {
              ScreeningRecord record = new ScreenFileJob(spark, settings, progress).run();
              raisedAlerts = record.alertCounts().raised() > 0;
              return summary(record);
            });
    return failOnNew && raisedAlerts ? NEW_ALERTS : status;
  }

  /** The name model loads while Spark starts, which leaves a core idle. */
  @Override
  void warmUp() {
    super.warmUp();
    Future<?> unused = Jobs.start(NameMatcher::shipped);
  }

  private ScreenFileSettings settings() {
    Map<String, @Nullable Object> flags = new HashMap<>();
    flags.put(COLUMNS + Field.NAME.key(), names);
    flags.put(COLUMNS + Field.FIRST_NAME.key(), firstName);
    flags.put(COLUMNS + Field.MIDDLE_NAME.key(), middleName);
    flags.put(COLUMNS + Field.LAST_NAME.key(), lastName);
    flags.put(COLUMNS + Field.BIRTH_DATE.key(), birthDate);
    flags.put(COLUMNS + Field.COUNTRY.key(), country);
    flags.put(COLUMNS + Field.TYPE.key(), type);
    flags.put(COLUMNS + Field.ID_NUMBER.key(), idNumber);
    flags.put(COLUMNS + Field.ROLE.key(), role);
    flags.put(COLUMNS + Field.STAKE.key(), stake);
    flags.put(COLUMNS + Field.KEY.key(), key);
    flags.put(SHEET, sheets);
    flags.put(ENCODING, encoding);
    flags.put(SOURCE, sources);
    flags.put(FORMAT, format);
    Configuration config = run.configuration(flags);
    Map<Field, List<String>> columns = new TreeMap<>();
    for (Field field : Field.values()) {
      columns.put(field, config.texts(COLUMNS + field.key()));
    }
    columns.values().removeIf(List::isEmpty);
    return new ScreenFileSettings(
        config.text("from"),
        input,
        out,
        new InputTable.Options(
            columns,
            config.texts(SHEET),
            config.optionalText(ENCODING).map(ScreenFileCommand::charset).orElse(null),
            InputTable.Purpose.SCREENING),
        config.texts(SOURCE),
        ScreeningFlags.alertThreshold(config),
        decisions,
        config.has(FORMAT) ? config.choice(FORMAT, TableFormat.values()) : null,
        GuardLimits.of(config, force));
  }

  private static String charset(String name) {
    try {
      return Charset.forName(name.replaceFirst("(?i)^mac(?:[-_ ]?roman|intosh)$", "x-MacRoman"))
          .name();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding must be one such as UTF-8, windows-1251, IBM850 or MacRoman, not " + name);
    }
  }

  private List<String> summary(ScreeningRecord record) {
    ScreenedRows.Counts counts = record.counts();
    AlertCounts alerts = record.alertCounts();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Alerts      " + alerts.describe(AlertStatus.NEW, AlertStatus.REOPENED, AlertStatus.OPEN));
    lines.add(
        "Settled     "
            + alerts.describe(AlertStatus.CLEARED, AlertStatus.CONFIRMED, AlertStatus.CLOSED));
    if (alerts.closedAsLeft() > 0) {
      lines.add(
          "Left        %s of the alerts closed in this run, as the customer is no longer in the input"
              .formatted(Text.count(alerts.closedAsLeft())));
    }
    if (alerts.confirmedClosed() > 0) {
      lines.add(
          "Closed      %s of the confirmed alerts in this run; the warnings name each"
              .formatted(Text.count(alerts.confirmedClosed())));
    }
    if (alerts.decisionsRecorded() + alerts.decisionsRejected() > 0) {
      lines.add(
          "Decisions   %s recorded, %s rejected"
              .formatted(
                  Text.count(alerts.decisionsRecorded()), Text.count(alerts.decisionsRejected())));
    }
    lines.add("Lists       " + ListsLine.of(record.edition()));
    lines.add("Rows        " + Text.count(counts.rows()));
    lines.add("Unscreened  " + Text.count(counts.unscreened()));
    lines.add(
        "Hits        %s on %s of the rows"
            .formatted(Text.count(counts.alerts()), Text.count(counts.rowsWithAlerts())));
    lines.add("Discounted  " + Text.count(counts.discounted()));
    if (!record.warnings().isEmpty()) {
      lines.add("Warnings    " + record.warnings().size() + " (see " + ScreeningRecord.FILE + ")");
    }
    lines.add("Output      " + out + "; start with alerts.html");
    return lines;
  }
}
