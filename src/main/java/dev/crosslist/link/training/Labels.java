package dev.crosslist.link.training;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.link.decisions.IdCells;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * For some UK parties, every US entry that is the same party. Any other is a different one, unless
 * the pair is marked unsure.
 */
public record Labels(String file, Map<String, Label> byUkPartyId) implements Serializable {
  /** The labels are held on the driver and sent to every task. */
  private static final int MOST = 1_000_000;

  /** One UK party's US party ids. */
  public record Label(Set<String> same, Set<String> unsure) implements Serializable {}

  public static Labels read(Input input) throws IOException {
    String file = input.name();
    Map<String, Label> labels = new HashMap<>();
    try (Table table = Table.open(input, List.of("uk_id", "same_us_ids"))) {
      for (TableRow row = table.next(); row != null; row = table.next()) {
        IdCells cells = new IdCells(file, row);
        Label label =
            new Label(
                partyIds(cells.numbers("same_us_ids")), partyIds(cells.numbers("unsure_us_ids")));
        if (labels.put(Party.UK + "-" + cells.ukId(), label) != null) {
          throw cells.fault(cells.ukId() + " is labelled twice");
        }
        if (labels.size() > MOST) {
          throw cells.fault("more than " + Text.count(MOST) + " labels");
        }
      }
    }
    if (labels.isEmpty()) {
      throw new BadInputException(file, "the file holds no labels");
    }
    return new Labels(file, labels);
  }

  Labels only(Predicate<String> ukPartyId) {
    Map<String, Label> kept = new HashMap<>(byUkPartyId);
    kept.keySet().removeIf(ukPartyId.negate());
    return new Labels(file, kept);
  }

  /** Whether the labels say that this pair is, or is not, one party. */
  boolean judge(String ukPartyId, String usPartyId) {
    Label label = byUkPartyId.get(ukPartyId);
    return label != null && !label.unsure.contains(usPartyId);
  }

  boolean link(String ukPartyId, String usPartyId) {
    Label label = byUkPartyId.get(ukPartyId);
    return label != null && label.same.contains(usPartyId);
  }

  /** The UK parties, and the US parties of their links. */
  Set<String> partyIds() {
    Set<String> ids = new HashSet<>(byUkPartyId.keySet());
    byUkPartyId.values().forEach(label -> ids.addAll(label.same));
    return ids;
  }

  private static Set<String> partyIds(Set<Long> uids) {
    return uids.stream().map(uid -> Party.US + "-" + uid).collect(Collectors.toSet());
  }
}
