package dev.crosslist.lists;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;

import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.party.ListKind;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A list whose format is known, and which has not been read yet.
 *
 * @param checksummed the file as it is stored, or each file of a set
 */
public record ListFile(
    Location location, ListFormat format, ListKind kind, FileSet files, List<Input> checksummed) {

  /**
   * Refuses at once a file that is missing, empty, of no known format, or another's list. The first
   * of the formats that recognises it counts.
   */
  public static ListFile recognise(
      Location path, String source, ListKind kind, List<ListFormat> formats) throws IOException {
    return new Recogniser(source, kind, formats).recognise(path);
  }

  /** For a set, the checksum of its files' checksums. */
  public String sha256() throws IOException {
    List<String> sums = new ArrayList<>();
    for (Input file : checksummed) {
      try (InputStream in = file.open()) {
        sums.add(DigestUtils.sha256Hex(in));
      }
    }
    return sums.size() == 1 ? sums.get(0) : DigestUtils.sha256Hex(String.join("\n", sums));
  }

  /** Reads every record, so that a fault anywhere in the file shows before anything is written. */
  public SanctionsList read(SparkSession spark, Progress progress) throws IOException {
    return read(spark, progress, location.address(), sha256());
  }

  /** For a caller that has the checksum already, and knows where the file came from. */
  public SanctionsList read(SparkSession spark, Progress progress, String address, String sha256)
      throws IOException {
    ListReading reading =
        new ListReading(
            spark, files, location.fileSystem().getContentSummary(location.path()).getLength());
    Dataset<Row> parties = format.read(reading).persist();
    Map<String, Long> byType = countByType(parties);
    long count = byType.values().stream().mapToLong(Long::longValue).sum();
    Notes notes = reading.notes();
    String name;
    try {
      name = format.nameFor(files.main(), parties, count, notes);
    } catch (BadInputException wrongList) {
      parties.unpersist(false);
      throw wrongList;
    }
    notes.sentences().forEach(warning -> progress.warn(location.name() + ": " + warning));
    return new SanctionsList(
        new ListInfo(
            format.source(),
            address,
            name,
            sha256,
            notes.publicationDate(),
            count,
            byType,
            notes.counts(),
            kind,
            false),
        parties);
  }

  /** Refuses an empty list, and one in which an id stands for two parties. */
  private Map<String, Long> countByType(Dataset<Row> parties) {
    record TypeCount(String entityType, long parties, @Nullable String repeatedId) {}
    try {
      Dataset<Row> counts =
          parties
              .groupBy("party_id")
              .agg(min("entity_type").as("entity_type"), count("*").as("records"))
              .groupBy("entity_type")
              .agg(
                  count("*").as("parties"),
                  min(when(col("records").gt(1), col("party_id"))).as("repeated_id"));
      Map<String, Long> byType = new TreeMap<>();
      for (TypeCount type : Frames.collect(counts, TypeCount.class)) {
        if (type.repeatedId() != null) {
          throw files.main().fault("two records have the id " + type.repeatedId());
        }
        byType.put(type.entityType(), type.parties());
      }
      if (byType.isEmpty()) {
        throw files.main().fault("the list holds no parties");
      }
      return byType;
    } catch (Exception e) { // Spark throws a checked exception that it does not declare.
      parties.unpersist(false);
      BadInputException cause = ExceptionUtils.throwableOfType(e, BadInputException.class);
      if (cause != null) {
        throw cause;
      }
      throw e;
    }
  }
}
