package dev.crosslist.screen.document;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A range of a document in UTF-16 units. The end is exclusive. */
record TextRange(int start, int end) {
  /** Each place where the name stands, in any case and with any white space. */
  static List<TextRange> of(String name, String text) {
    String words =
        Arrays.stream(StringUtils.split(name))
            .map(Pattern::quote)
            .collect(Collectors.joining("[\\s\\h]+"));
    return Pattern.compile("(?iu)" + words)
        .matcher(text)
        .results()
        .map(found -> new TextRange(found.start(), found.end()))
        .toList();
  }

  boolean contains(TextRange other) {
    return start <= other.start && other.end <= end;
  }
}
