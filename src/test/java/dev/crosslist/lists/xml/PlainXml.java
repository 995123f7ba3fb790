package dev.crosslist.lists.xml;

import dev.crosslist.files.Input;
import dev.crosslist.files.Inputs;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/** Stands in for spark-xml, so that an {@link XmlFormat} can be tried without a session. */
public final class PlainXml {
  private PlainXml() {}

  public static List<Party> read(XmlFormat format, Input file, Notes notes) throws IOException {
    List<Party> parties = new ArrayList<>();
    try (RecordSplitter records = new RecordSplitter(format, file, notes)) {
      for (Tuple2<Long, String> record = records.next(); record != null; record = records.next()) {
        byte[] text = ("<root>" + record._2() + "</root>").getBytes(StandardCharsets.UTF_8);
        try (XmlFile xml = new XmlFile(Inputs.of("record", text), Set.of())) {
          Row row = (Row) value(xml.next(), format.layout().schema());
          format
              .partyOrReject(
                  new XmlRecord(new Place(file.name(), record._1()), row, format.layout().schema()),
                  notes)
              .ifPresent(parties::add);
        }
      }
    }
    return parties;
  }

  private static Object value(Element element, DataType type) {
    if (!(type instanceof StructType struct)) {
      return element.text();
    }
    Object[] values = Arrays.stream(struct.fields()).map(field -> field(element, field)).toArray();
    return new GenericRowWithSchema(values, struct);
  }

  private static Object field(Element parent, StructField field) {
    if (field.dataType() instanceof ArrayType array) {
      return parent.all(field.name()).stream()
          .map(item -> value(item, array.elementType()))
          .toList();
    }
    return parent.first(field.name()).map(child -> value(child, field.dataType())).orElse(null);
  }
}
