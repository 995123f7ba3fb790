package dev.crosslist.lists.ofac;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.Input;
import dev.crosslist.lists.ListFormat;
import dev.crosslist.lists.Notes;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Party;
import java.util.List;
import org.apache.commons.lang3.Strings;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** One of OFAC's layouts, each of which it uses for the SDN list and for the non-SDN list. */
public interface OfacFormat extends ListFormat {
  /**
   * A few parties are on both lists, so the majority decides. The non-SDN list may stand in for the
   * SDN list, with a warning. The reverse is refused.
   */
  @Override
  default String nameFor(Input file, Dataset<Row> parties, long count, Notes notes) {
    boolean givenAsSdn = source().equals(Party.US);
    if (Frames.filter(parties, PartyRecord.class, row -> isNonSdn(row.party())).count() * 2
        <= count) {
      if (!givenAsSdn) {
        throw file.fault(
            "this is OFAC's SDN list, but it was given as the %s list. Give it as --list US=PATH"
                .formatted(source()));
      }
      return name();
    }
    if (givenAsSdn) {
      notes.warn(
          "this is OFAC's consolidated non-SDN list. The SDN list is missing, so its parties"
              + " are neither linked nor screened. For them, give SDN_ADVANCED.XML or SDN.XML,"
              + " and this file as --list NONSDN=PATH");
    }
    return name().replaceFirst("OFAC (?:SDN )?", "OFAC non-SDN ");
  }

  /**
   * The legacy XML and the CSV name no list. There a party shows it by a programme that blocks no
   * property, or by being subject to a directive.
   */
  private static boolean isNonSdn(Party party) {
    List<String> lists = party.details(Detail.LIST);
    if (!lists.isEmpty()) {
      return !lists.contains("SDN List");
    }
    return party.programs().stream()
            .anyMatch(tag -> Strings.CS.startsWithAny(tag, "NS-", "CMIC-", "FSE-", "561-", "CAPTA"))
        || party.details().stream().anyMatch(detail -> detail.field().contains("Directive"));
  }
}
