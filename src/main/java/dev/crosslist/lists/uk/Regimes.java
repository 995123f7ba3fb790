package dev.crosslist.lists.uk;

import dev.crosslist.lists.builder.PartyBuilder;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The FCDO names a regime by its regulations, and ConList by the short name inside that title. */
final class Regimes {
  private static final Pattern REGULATIONS = Pattern.compile("(?:The )?(.*) Regulations \\d{4}.*");
  private static final Pattern BOILERPLATE =
      Pattern.compile(
          " \\((?:EU Exit|(?:United Nations )?Sanctions)\\)| Sanctions\\b|^Republic of ");

  /** The short names that are not simply a part of the title. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "Isil (Da'esh) and Al-Qaeda",
          "ISIL (Da'esh) and Al-Qaida",
          "Counter-Terrorism",
          "Counter-Terrorism (Domestic)");

  private Regimes() {}

  static void add(PartyBuilder party, String regime) {
    Matcher title = REGULATIONS.matcher(regime);
    if (title.matches()) {
      party.authority(regime);
      String name = BOILERPLATE.matcher(title.group(1)).replaceAll("");
      party.program(RENAMED.getOrDefault(name, name));
    } else {
      party.program(regime);
    }
  }
}
