package dev.crosslist.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.BadInputException;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A request's query parameters. One that would be passed over in silence is refused. */
final class Parameters {
  private Parameters() {}

  static Function<String, @Nullable String> of(Context request, List<String> known) {
    Map<String, String> values = new HashMap<>();
    for (String pair : StringUtils.split(requireNonNullElse(request.queryString(), ""), '&')) {
      String name = decode(StringUtils.substringBefore(pair, '='));
      if (!known.contains(name)) {
        throw new BadInputException(
            "unknown parameter "
                + StringUtils.abbreviate(name, 40)
                + ". The parameters are "
                + String.join(", ", known));
      }
      if (values.put(name, decode(StringUtils.substringAfter(pair, '='))) != null) {
        throw new BadInputException(name + " is given twice");
      }
    }
    return values::get;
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
