package dev.crosslist.lists;

import dev.crosslist.files.Decoding;
import dev.crosslist.files.Grid;
import dev.crosslist.files.Header;
import dev.crosslist.files.Input;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first part of a file, which is enough to tell its format.
 *
 * @param xmlRoot the root's local name, as OFAC has changed its namespaces. Empty unless XML.
 * @param tables the first rows under each likely separator. Empty for XML.
 */
public record FileHead(String text, String xmlRoot, List<List<Grid.Line>> tables) {
  private static final Pattern COMMENT = Pattern.compile("<!--.*?(?:-->|\\z)", Pattern.DOTALL);
  private static final Pattern ELEMENT = Pattern.compile("<(?:[\\w.-]++:)?([A-Za-z_][\\w.-]*)");

  public static FileHead of(Input file) throws IOException {
    String text = Decoding.head(file).strip();
    if (!text.startsWith("<")) {
      return new FileHead(text, "", Grid.heads(file));
    }
    Matcher element = ELEMENT.matcher(COMMENT.matcher(text).replaceAll(""));
    return new FileHead(text, element.find() ? element.group(1) : "", List.of());
  }

  /** The most of these columns that one of the first rows names. */
  public int countColumns(List<String> columns) {
    return tables.stream()
        .flatMap(rows -> Header.among(rows, columns).stream())
        .mapToInt(Header::named)
        .max()
        .orElse(0);
  }
}
