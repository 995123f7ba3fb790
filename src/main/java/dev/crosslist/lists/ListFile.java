package dev.crosslist.lists;

import dev.crosslist.engine.Progress;
import dev.crosslist.files.Input;
import dev.crosslist.party.ListKind;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.sql.SparkSession;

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
    long bytes = location.fileSystem().getContentSummary(location.path()).getLength();
    return new ListReading(spark, location.name(), files, bytes)
        .read(format, kind, address, sha256, progress);
  }
}
