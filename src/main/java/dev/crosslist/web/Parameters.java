package dev.crosslist.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.BadInputException;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A request's query parameters. One that would be ignored in silence is refused. */
final class Parameters {
  private final Map<String, List<String>> values = new HashMap<>();

  Parameters(Context request, List<String> known) {
    for (String pair : StringUtils.split(requireNonNullElse(request.queryString(), ""), '&')) {
      String name = decode(StringUtils.substringBefore(pair, '='));
      requireKnown("parameter", name, known);
      values
          .computeIfAbsent(name, unused -> new ArrayList<>())
          .add(decode(StringUtils.substringAfter(pair, '=')));
    }
  }

  static void requireKnown(String noun, String name, List<String> known) {
    if (!known.contains(name)) {
      throw new BadInputException(
          "unknown %s %s. The %ss are %s"
              .formatted(noun, StringUtils.abbreviate(name, 40), noun, String.join(", ", known)));
    }
  }

  /** The value of a parameter that may be given once, or null. */
  @Nullable String one(String name) {
    List<String> given = all(name);
    if (given.size() > 1) {
      throw new BadInputException(name + " is given twice");
    }
    return given.isEmpty() ? null : given.get(0);
  }

  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  /** A name read in the wrong encoding would be screened as another name. */
  private static String decode(String encoded) {
    try {
      String text = URLDecoder.decode(encoded, UTF_8);
      // The replacement character may itself have been sent, for a letter lost earlier.
      int sent = StringUtils.countMatches(encoded.toUpperCase(Locale.ROOT), "%EF%BF%BD");
      if (StringUtils.countMatches(text, '\uFFFD') == sent) {
        return text;
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException("the query has a % that starts no escape. Write it as %25");
    }
    throw new BadInputException("the query is not percent-encoded UTF-8");
  }
}
