package dev.crosslist.lists;

import dev.crosslist.TestSpark;
import dev.crosslist.engine.Progress;
import dev.crosslist.files.Cursor;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.lists.xml.PlainXml;
import dev.crosslist.lists.xml.XmlFormat;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/** A list as its format reads it, without Spark, which would only spread the same steps out. */
public record Read(String format, List<Party> parties, Notes notes) {
  private static final Configuration HADOOP = new Configuration();

  public static ListFile recognise(Path path, String source) throws IOException {
    return Source.recognise(Location.of(HADOOP, path.toString()), source);
  }

  public static Read us(Path path) throws IOException {
    return of(path, Party.US);
  }

  public static Read uk(Path path) throws IOException {
    return of(path, Party.UK);
  }

  public static Read of(Path path, String source) throws IOException {
    ListFile list = recognise(path, source);
    Notes notes = new Notes();
    List<Party> parties = new ArrayList<>(parties(list.format(), list.files(), notes));
    parties.sort(Comparator.comparing(Party::partyId));
    return new Read(list.format().name(), parties, notes);
  }

  /** For what only Spark does. */
  public static SanctionsList inSpark(Path path, String source) throws IOException {
    return recognise(path, source).read(TestSpark.session(), new Progress(line -> {}));
  }

  public Party party(String id) {
    return parties.stream().filter(party -> party.partyId().equals(id)).findFirst().orElseThrow();
  }

  public List<Rejection> rejected() {
    return notes.rejections().list();
  }

  public String warnings() {
    return String.join("\n", notes.sentences());
  }

  private static List<Party> parties(ListFormat format, FileSet files, Notes notes)
      throws IOException {
    if (format instanceof StreamFormat stream) {
      return all(stream.parties(files.main(), notes));
    } else if (format instanceof RowFormat table) {
      return all(table.rows(files, notes)).stream()
          .collect(Collectors.groupingBy(ListRow::party))
          .values()
          .stream()
          .flatMap(rows -> table.partiesOrReject(rows, notes).stream())
          .toList();
    }
    return PlainXml.read((XmlFormat) format, files.main(), notes);
  }

  private static <T> List<T> all(Cursor<T> records) throws IOException {
    try (records) {
      return records.take(Integer.MAX_VALUE);
    }
  }
}
