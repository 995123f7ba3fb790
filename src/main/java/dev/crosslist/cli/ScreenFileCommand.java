package dev.crosslist.cli;

import dev.crosslist.bulk.ScreenFileJob;
import dev.crosslist.bulk.ScreenFileSettings;
import dev.crosslist.bulk.ScreeningRecord;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.settings.Configuration;
import dev.crosslist.tabular.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code screen-file}. */
@Command(
    name = "screen-file",
    sortOptions = false,
    description = "Screen a file of customers against a published run.")
final class ScreenFileCommand extends SparkCommand {
  private static final String COLUMNS = "screen-file.columns.";
  private static final String SHEET = "screen-file.sheet";
  private static final String ENCODING = "screen-file.encoding";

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
      description = "The folder to write the alerts in.")
  String out = "";

  @Option(
      names = "--name-column",
      paramLabel = "COLUMN",
      description = "A whole name. Repeat it for each column to screen.")
  @Nullable List<String> names;

  @Option(names = "--first-name-column", paramLabel = "COLUMN", description = "The given name.")
  @Nullable String firstName;

  @Option(
      names = "--middle-name-column",
      paramLabel = "COLUMN",
      description = "Further given names.")
  @Nullable String middleName;

  @Option(names = "--last-name-column", paramLabel = "COLUMN", description = "The surname.")
  @Nullable String lastName;

  @Option(
      names = "--birth-date-column",
      paramLabel = "COLUMN",
      description = "The date or year of birth.")
  @Nullable String birthDate;

  @Option(
      names = "--country-column",
      paramLabel = "COLUMN",
      description = "A country's name or ISO code.")
  @Nullable String country;

  @Option(
      names = "--type-column",
      paramLabel = "COLUMN",
      description = "Individual, Entity, Vessel or Aircraft.")
  @Nullable String type;

  @Option(
      names = {"--id-number-column", "--id-column"},
      paramLabel = "COLUMN",
      description = "A passport, registration, IMO or wallet number.")
  @Nullable String idNumber;

  @Option(
      names = "--key-column",
      paramLabel = "COLUMN",
      description = "Your own number for the customer, which is not screened.")
  @Nullable String key;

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

  @Override
  public Integer call() throws IOException {
    ScreenFileSettings settings = settings();
    return inSession(
        Session::open,
        (spark, progress) -> summary(new ScreenFileJob(spark, settings, progress).run()));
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
    flags.put(COLUMNS + Field.KEY.key(), key);
    flags.put(SHEET, sheets);
    flags.put(ENCODING, encoding);
    Configuration config = run.configuration(flags);
    Map<Field, List<String>> columns = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      columns.put(field, config.texts(COLUMNS + field.key()));
    }
    columns.values().removeIf(List::isEmpty);
    return new ScreenFileSettings(
        config.text("from"),
        input,
        out,
        columns,
        config.texts(SHEET),
        config.optionalText(ENCODING).map(ScreenFileCommand::charset).orElse(null),
        ScreeningFlags.alertThreshold(config));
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
    ScreeningRecord.Counts counts = record.counts();
    List<String> lines = new ArrayList<>();
    lines.add("Lists       " + ListsLine.of(record.edition()));
    lines.add("Rows        " + Text.count(counts.rows()));
    lines.add("Unscreened  " + Text.count(counts.unscreened()));
    lines.add(
        "Alerts      %s on %s of the rows"
            .formatted(Text.count(counts.alerts()), Text.count(counts.rowsWithAlerts())));
    lines.add("Discounted  " + Text.count(counts.discounted()));
    if (!record.warnings().isEmpty()) {
      lines.add("Warnings    " + record.warnings().size() + " (see " + ScreeningRecord.FILE + ")");
    }
    lines.add("Output      " + out);
    return lines;
  }
}
