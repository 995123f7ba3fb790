package dev.crosslist.web;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.files.BadInputException;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.QueryParameters;
import dev.crosslist.screen.Screener;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The answer of {@code GET /compare}. */
record CompareAnswer(double score, boolean isMatch, String reason) {
  static final List<String> PARAMETERS = List.of("a", "b", "type");

  /**
   * Without a type, the names are read as the kind that their words suggest. Either may be the
   * listed one.
   */
  static CompareAnswer of(Function<String, @Nullable String> parameters, Screener screener) {
    String a = name("a", parameters);
    String b = name("b", parameters);
    PartyType type = new QueryParameters(parameters).type();
    NameMatcher matcher = screener.matcher();
    NameKind kind = type == null ? matcher.likelierKind(a, b) : NameKinds.of(type);
    NameMatch best = matcher.compareEitherWay(matcher.parse(a, kind), matcher.parse(b, kind));
    double score = Hit.rounded(matcher.pairScore(best));
    String reading =
        type == null && kind != NameKind.PERSON
            ? ", if they are not people's (give a type to say)"
            : "";
    return new CompareAnswer(score, score >= screener.alertThreshold(), best.reason() + reading);
  }

  private static String name(String parameter, Function<String, @Nullable String> parameters) {
    String name = Query.checked(parameter, parameters.apply(parameter));
    if (name == null) {
      throw new BadInputException(parameter + " is missing: give a name");
    }
    return name;
  }
}
