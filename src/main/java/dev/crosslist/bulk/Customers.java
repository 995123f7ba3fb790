package dev.crosslist.bulk;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * The rows to screen.
 *
 * @param bytes the size of the input as it is stored
 */
record Customers(StructType schema, FieldColumns layout, JavaRDD<Batch> batches, long bytes) {
  private static final int[] PARQUET_MARK = {'P', 'A', 'R', '1'};

  /** The format is recognised from the content. A folder's files are read in order of name. */
  static Customers read(SparkSession spark, Location input, Map<Field, String> chosen)
      throws IOException {
    if (!input.exists()) {
      throw new BadInputException(input.name(), "no such file or folder");
    }
    long bytes = input.fileSystem().getContentSummary(input.path()).getLength();
    if (input.resolve("_delta_log").exists()) {
      return TableCustomers.read(spark, input, TableFormat.DELTA, chosen, bytes);
    }
    List<Input> files = new ArrayList<>();
    addFiles(input, files);
    if (files.isEmpty()) {
      throw new BadInputException(input.name(), "the folder holds no files");
    }
    return files.get(0).startsWith(PARQUET_MARK)
        ? TableCustomers.read(spark, input, TableFormat.PARQUET, chosen, bytes)
        : CsvCustomers.read(spark, files, chosen, bytes);
  }

  private static void addFiles(Location place, List<Input> files) throws IOException {
    if (!place.fileSystem().getFileStatus(place.path()).isDirectory()) {
      files.add(place.input());
      return;
    }
    for (String child : new Folder(place).visibleNames()) {
      addFiles(place.resolve(child), files);
    }
  }
}
