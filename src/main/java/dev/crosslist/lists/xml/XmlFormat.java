package dev.crosslist.lists.xml;

import dev.crosslist.lists.ListFormat;
import dev.crosslist.lists.ListReading;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Opening;
import dev.crosslist.lists.Place;
import dev.crosslist.party.Party;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;

/** An XML list whose root holds a header and then one record for each party. */
public interface XmlFormat extends ListFormat {
  XmlLayout layout();

  /** Notes the list's date, and gives the number of records that the header promises, or zero. */
  long header(Element header, Place place, Notes notes);

  Party party(XmlRecord record, Notes notes);

  @Override
  default boolean recognises(Opening opening) {
    return opening.xmlRoot().equals(layout().rootTag());
  }

  /** Splits the file in one checking pass, then parses the records in parallel with spark-xml. */
  @Override
  default JavaRDD<Party> read(ListReading reading) {
    JavaPairRDD<Long, String> texts =
        JavaPairRDD.fromJavaRDD(
            reading
                .split((files, notes) -> new RecordSplitter(this, files.main(), notes))
                .repartition(reading.partitions()));
    StructType schema = layout().schema();
    String file = reading.files().main().name();
    JavaRDD<XmlRecord> records =
        SparkXml.parse(texts, schema)
            .map(parsed -> new XmlRecord(new Place(file, parsed._1()), parsed._2(), schema));
    return reading.map(records, this::party);
  }
}
