package dev.crosslist.lists.xml;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Text;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Gives each record's line and XML text. spark-xml silently skips elements that its schema lacks,
 * and a broken last record; this pass counts the first and refuses the second.
 */
final class RecordSplitter implements Cursor<Tuple2<Long, String>> {
  private final XmlFormat format;
  private final XmlFormat.Layout layout;
  private final String file;
  private final Notes notes;
  private final XmlFile xml;
  private long declaredCount;
  private long found;

  RecordSplitter(XmlFormat format, Input file, Notes notes) throws IOException {
    this.format = format;
    this.layout = format.layout();
    this.file = file.name();
    this.notes = notes;
    this.xml = new XmlFile(file, Set.of());
  }

  @Override
  public @Nullable Tuple2<Long, String> next() {
    for (Element element = xml.next(); element != null; element = xml.next()) {
      if (element.name().equals(layout.recordTag())) {
        found++;
        Optional<String> text = textOrReject(element);
        if (text.isPresent()) {
          return new Tuple2<>(element.line(), text.get());
        }
      } else if (element.name().equals(layout.headerTag())) {
        declaredCount = format.header(element, new Place(file, element.line()), notes);
      } else {
        notes.count(Notes.UNKNOWN_ELEMENT, element.name());
      }
    }
    if (found < declaredCount) {
      throw new BadInputException(
          file,
          "the header promises %s records, but the file holds %s"
              .formatted(Text.count(declaredCount), Text.count(found)));
    }
    if (declaredCount > 0 && found > declaredCount) {
      notes.warn(
          "the header promises " + Text.count(declaredCount) + " records, fewer than there are");
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private Optional<String> textOrReject(Element record) {
    Place place = new Place(file, record.line());
    return notes
        .rejections()
        .readOrReject(
            place,
            () -> {
              StringBuilder text = new StringBuilder();
              write(record, layout.schema(), text);
              return text.toString();
            },
            // Of two ids, neither is known to be the party's.
            () ->
                record.all(layout.idTag()).size() == 1
                    ? format.reference(place, record.text(layout.idTag()))
                    : null,
            record::allValues);
  }

  /** Writes what the schema knows, without namespaces or empty elements. */
  private void write(Element element, DataType type, StringBuilder out) {
    out.append('<').append(element.name()).append('>');
    if (element.text() != null) {
      if (type instanceof StructType) {
        notes.count("unexpected text in element", element.name());
      } else {
        out.append(element.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
      }
    }
    Set<String> seen = new HashSet<>();
    for (Element child : element.children()) {
      DataType childType = typeOf(child.name(), type);
      if (childType == null) {
        skip(child, element);
      } else if (child.text() != null || !child.children().isEmpty()) {
        if (!seen.add(child.name()) && !(childType instanceof ArrayType)) {
          throw new BadInputException(
              file, child.line(), "<" + element.name() + "> holds <" + child.name() + "> twice");
        }
        write(child, childType instanceof ArrayType array ? array.elementType() : childType, out);
      }
    }
    out.append("</").append(element.name()).append('>');
  }

  private void skip(Element element, Element parent) {
    if (layout.unread().contains(element.name())) {
      element.children().forEach(child -> skip(child, element));
    } else {
      notes.count(Notes.UNKNOWN_ELEMENT, parent.name() + "/" + element.name());
    }
  }

  private static @Nullable DataType typeOf(String child, DataType parent) {
    if (parent instanceof StructType struct) {
      for (StructField field : struct.fields()) {
        if (field.name().equals(child)) {
          return field.dataType();
        }
      }
    }
    return null;
  }
}
