package dev.crosslist.lists;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.SparkSession;

/**
 * A list whose format is known, and which has not been read yet.
 *
 * @param checksummed the file as it is stored, or each file of a set
 */
public record ListFile(
    Location location, ListFormat format, FileSet files, List<Input> checksummed) {

  /** Refuses at once a file that is missing, empty, of no known format, or another's list. */
  public static ListFile recognise(Location path, String source, List<ListFormat> formats)
      throws IOException {
    return new Recogniser(source, formats).recognise(path);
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
    Cache cache = new Cache();
    // By id from the start, so that linking and publishing share this one copy of each party.
    JavaPairRDD<String, Party> parties =
        cache.keep(
            format
                .read(reading)
                .keyBy(Party::partyId)
                .partitionBy(new HashPartitioner(reading.partitions())));
    Map<String, Long> byType = census(parties, cache);
    long count = byType.values().stream().mapToLong(Long::longValue).sum();
    Notes notes = reading.notes();
    String name = format.nameFor(parties.values(), count, notes);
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
            notes.counts()),
        parties,
        cache);
  }

  private Map<String, Long> census(JavaPairRDD<String, Party> parties, Cache cache) {
    try {
      Map<String, Long> byType = Census.byType(parties, files.main().name());
      if (byType.isEmpty()) {
        throw files.main().fault("the list holds no parties");
      }
      return byType;
    } catch (Exception e) { // Spark throws a checked exception that it does not declare.
      cache.close();
      BadInputException cause = ExceptionUtils.throwableOfType(e, BadInputException.class);
      if (cause != null) {
        throw cause;
      }
      throw e;
    }
  }
}
