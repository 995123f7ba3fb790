package dev.crosslist;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Invented parties whose names try the pages: markup, a formula, Arabic and Cyrillic. */
public final class AwkwardParties {
  public static final String MARKUP = "</script><img src=x onerror=alert(1)> Zorvex {{data}} $1";
  public static final String FORMULA = "=SUM(A1), \"Quillon\"";
  public static final String ARABIC = "حسن كرفان";
  public static final String CYRILLIC = "Сергей Велтаров";

  public static final Party UK_KARVAN =
      person("UK-SYR0001", "1963-04-12", "N592667", "Hasan KARVAN", ARABIC);
  public static final Party US_KARVAN = person("US-1", "1964-04-12", "N-592 667", "Hassan KARVAN");
  public static final Party UK_MARKUP = company("UK-RUS0002", MARKUP);
  public static final Party US_MARKUP = company("US-2", "<b>Zorvex</b>");
  public static final Party UK_VELTAROV =
      person("UK-RUS0003", "1958", "700100", "Sergéi VELTAROV", CYRILLIC);
  public static final Party US_VELTAROV = person("US-3", "1958-03-01", "700200", "Sergey VELTAROV");
  public static final Party UK_FORMULA = company("UK-RUS0004", FORMULA, ARABIC, CYRILLIC);
  public static final Party US_QUILLON = company("US-4", "QUILLON MARINE");
  public static final Party US_ALONE = person("US-5", "1971-01-30", "X88", "Andres ORTEGA LUJAN");

  public static final List<Party> ALL =
      List.of(
          UK_KARVAN,
          US_KARVAN,
          UK_MARKUP,
          US_MARKUP,
          UK_VELTAROV,
          US_VELTAROV,
          UK_FORMULA,
          US_QUILLON,
          US_ALONE);

  private AwkwardParties() {}

  public static Party company(String id, String name, String... aliases) {
    return listed(id, Invented.company(name), aliases);
  }

  private static Party person(
      String id, String born, String passport, String name, String... aliases) {
    return listed(id, Invented.person(name).born(born).number(IdKind.PASSPORT, passport), aliases);
  }

  private static Party listed(String id, Invented party, String... aliases) {
    List.of(aliases).forEach(party::alias);
    if (id.startsWith(Party.US)) {
      return party.with(facts -> facts.program("SDGT")).as(id);
    }
    return party
        .with(facts -> facts.program(id.contains("SYR") ? "Syria" : "Russia"))
        .uk(id.substring(3), 9000 + Long.parseLong(StringUtils.getDigits(id)));
  }
}
