package dev.crosslist.lists;

import dev.crosslist.files.Decoding;
import dev.crosslist.files.Input;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * One published layout of one list. A new list or layout is one more of these, most easily a {@link
 * StreamFormat} or a {@link RowFormat}, which need no knowledge of Spark.
 */
public interface ListFormat extends Serializable {
  /** As run.json and messages name it. */
  String name();

  /** Whose list this is: the {@code source} of its parties. */
  String source();

  boolean recognises(FileHead head);

  /** Whether a file may have any size, because no step of reading holds it in memory. */
  default boolean isUnlimited() {
    return false;
  }

  /** Returns rows of {@link PlacedParty}. The file is read when they are first needed. */
  Dataset<Row> read(ListReading reading);

  /**
   * The name for a file that has been read. A publisher may use one layout for several lists, which
   * only their parties tell apart. Throws {@code BadInputException} where it is the wrong one.
   */
  default String nameFor(Input file, Dataset<Row> parties, long count, Notes notes) {
    return name();
  }

  /** Whether the file is in one of these formats, and that one {@link #isUnlimited}. */
  static boolean anyIsUnlimited(List<ListFormat> formats, Input file) throws IOException {
    FileHead head = new FileHead(Decoding.head(file).strip(), "", List.of());
    return formats.stream().anyMatch(format -> format.isUnlimited() && format.recognises(head));
  }
}
