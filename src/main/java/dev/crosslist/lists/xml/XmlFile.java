package dev.crosslist.lists.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Limits;
import dev.crosslist.files.RecordReader;
import dev.crosslist.files.Text;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The records of an XML file, one at a time. A file that ends early is refused. */
public final class XmlFile implements Cursor<Element> {
  private final String file;
  private final Set<String> sections;
  private final RecordReader text;
  private final XMLStreamReader xml;
  private final int skippedLines;
  private final Element root;

  /** The records are the root's children, and the children of those named in {@code sections}. */
  public XmlFile(Input input, Set<String> sections) throws IOException {
    this.file = input.name();
    this.sections = sections;
    this.text = new RecordReader(input);
    this.skippedLines = text.skipBlankStart();
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    try {
      xml = factory.createXMLStreamReader(text);
      toStartTag();
      root = new Element(xml.getLocalName(), line(), attributes(), null, List.of());
    } catch (XMLStreamException e) {
      text.close();
      throw broken(e, 1);
    } catch (BadInputException e) {
      text.close();
      throw e;
    }
  }

  /** The root's name and attributes, without its children. */
  public Element root() {
    return root;
  }

  @Override
  public @Nullable Element next() {
    try {
      while (toStartTag()) {
        if (!sections.contains(xml.getLocalName())) {
          return element(1);
        }
      }
      return null;
    } catch (XMLStreamException e) {
      throw broken(e, line());
    }
  }

  /**
   * What a reader makes of each record with one of these names. Any other record is counted, and
   * one that the reader finds at fault is rejected under its {@code reference}.
   */
  public <T> Cursor<T> records(
      Set<String> names,
      Notes notes,
      BiFunction<Element, Place, String> reference,
      BiFunction<Element, Place, T> reader) {
    return filterMap(
        element -> {
          if (!names.contains(element.name())) {
            notes.count(Notes.UNKNOWN_ELEMENT, element.name());
            return Optional.empty();
          }
          Place place = new Place(file, element.line());
          return notes
              .rejections()
              .readOrReject(
                  place,
                  () -> reader.apply(element, place),
                  () -> reference.apply(element, place),
                  element::allValues);
        });
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** False at the end of the file. */
  private boolean toStartTag() throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.DTD) {
        throw fault("the file declares a DTD, which no list has and Crosslist never resolves");
      } else if (xml.isStartElement()) {
        text.startRecord(line());
        return true;
      }
    }
    return false;
  }

  private Element element(int depth) throws XMLStreamException {
    if (depth > Limits.XML_DEPTH) {
      throw fault("elements are nested deeper than the limit of " + Limits.XML_DEPTH);
    }
    String name = xml.getLocalName();
    long line = line();
    Map<String, String> attributes = attributes();
    List<Element> children = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(depth + 1));
      } else if (isText() && !(content.isEmpty() && xml.isWhiteSpace())) {
        content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    if (content.length() > Limits.FIELD_CHARS) {
      throw new BadInputException(file, line, Limits.tooLong("<" + name + ">", Limits.FIELD_CHARS));
    }
    String tidy = content.isEmpty() ? null : Text.tidy(content.toString());
    return new Element(name, line, attributes, tidy, children);
  }

  private boolean isText() {
    return xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA;
  }

  private Map<String, String> attributes() {
    if (xml.getAttributeCount() == 0) {
      return Map.of();
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String name = xml.getAttributeLocalName(i);
      String value = xml.getAttributeValue(i);
      if (value.length() > Limits.FIELD_CHARS) {
        throw fault(Limits.tooLong("the attribute " + name, Limits.FIELD_CHARS));
      }
      attributes.put(name, value.strip());
    }
    return attributes;
  }

  private long line() {
    return (long) skippedLines + xml.getLocation().getLineNumber();
  }

  private BadInputException fault(String cause) {
    return new BadInputException(file, line(), cause);
  }

  private BadInputException broken(XMLStreamException e, long lastLine) {
    String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    String cause =
        detail.contains("EOF") || detail.contains("end of input")
            ? "the file ends early, so it was cut short"
            : "broken XML: " + detail;
    long line =
        e.getLocation() == null ? lastLine : (long) skippedLines + e.getLocation().getLineNumber();
    return new BadInputException(file, line, cause);
  }
}
