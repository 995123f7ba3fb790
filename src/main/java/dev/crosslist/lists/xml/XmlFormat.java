package dev.crosslist.lists.xml;

import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.ListFormat;
import dev.crosslist.lists.ListReading;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.party.Party;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** An XML list whose root holds a header and then one record for each party. */
public interface XmlFormat extends ListFormat {
  /**
   * The elements of the format.
   *
   * @param schema a record's elements, all of them text, as spark-xml reads them
   * @param unread elements that are known but say nothing new. They are kept from spark-xml, whose
   *     time for an element grows with the square of its fields.
   */
  record Layout(
      String rootTag,
      String headerTag,
      String recordTag,
      String idTag,
      StructType schema,
      Set<String> unread) {}

  Layout layout();

  /** Notes the list's date, and gives the number of records that the header promises, or zero. */
  long header(Element header, Place place, Notes notes);

  /** The list's reference for a party, from the text of its {@code idTag}. */
  String reference(Place place, @Nullable String id);

  /** Throws {@code BadInputException} to reject the record. */
  Party party(XmlRecord record, Notes notes);

  default Optional<Party> partyOrReject(XmlRecord record, Notes notes) {
    return notes
        .rejections()
        .readOrReject(
            record.place(),
            () -> party(record, notes),
            () -> reference(record.place(), record.text(layout().idTag())),
            record::allValues);
  }

  @Override
  default boolean recognises(FileHead head) {
    return head.xmlRoot().equals(layout().rootTag());
  }

  /** Splits the file in one checking pass, then parses the records in parallel with spark-xml. */
  @Override
  default Dataset<Row> read(ListReading reading) {
    record RecordText(long line, String xml) {}
    Dataset<Row> texts =
        reading.split(
            (files, notes) -> new RecordSplitter(this, files.main(), notes),
            RecordText.class,
            text -> new RecordText(text._1(), text._2()),
            "line");
    StructType schema = layout().schema();
    String file = reading.files().main().name();
    return reading.parse(
        SparkXml.prepare(texts, schema),
        (row, notes) -> {
          Place place = new Place(file, row.getLong(0));
          return partyOrReject(new XmlRecord(place, SparkXml.record(row, schema), schema), notes)
              .stream()
              .toList();
        });
  }
}
