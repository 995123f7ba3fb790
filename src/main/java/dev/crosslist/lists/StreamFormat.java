package dev.crosslist.lists;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.party.Party;
import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A format whose parties come out of one pass over its file. */
public interface StreamFormat extends ListFormat {
  Cursor<Party> parties(Input file, Notes notes) throws IOException;

  @Override
  default Dataset<Row> read(ListReading reading) {
    return reading.split(
        (files, notes) -> parties(files.main(), notes),
        PartyRecord.class,
        PartyRecord::of,
        "party_id");
  }
}
