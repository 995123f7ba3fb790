package dev.crosslist.lists;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A format whose parties come out of one pass over its file. */
public interface StreamFormat extends ListFormat {
  /** An odd record goes to {@link Notes#rejections}. A fault that is thrown refuses the list. */
  Cursor<Party> parties(Input file, Notes notes) throws IOException;

  @Override
  default Dataset<Row> read(ListReading reading) {
    return reading.split(
        (files, notes) -> {
          AtomicLong position = new AtomicLong();
          return parties(files.main(), notes)
              .filterMap(
                  party ->
                      Optional.of(
                          new PlacedParty(PartyRecord.of(party), position.incrementAndGet())));
        },
        PlacedParty.class,
        party -> party,
        "party_id");
  }
}
