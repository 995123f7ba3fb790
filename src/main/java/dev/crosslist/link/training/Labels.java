package dev.crosslist.link.training;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.link.decisions.IdCells;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * For some parties, every entry of some lists that is the same party. Any other entry of those
 * lists is a different one, unless the pair is marked unsure.
 */
public record Labels(String file, Map<String, Label> byPartyId) implements Serializable {
  /** The labels are held on the driver and sent to every task. */
  private static final int MAX_LABELS = 1_000_000;

  private static final List<String> NEUTRAL = List.of("party_id", "same_ids");
  private static final List<String> UK_US = List.of("uk_id", "same_us_ids");

  /**
   * One party's partners, by their party ids.
   *
   * @param sources the lists that were searched: those of any id under same or unsure in its file
   */
  public record Label(Set<String> same, Set<String> unsure, Set<String> sources)
      implements Serializable {}

  public static Labels read(Input input) throws IOException {
    String file = input.name();
    List<String> columns = IdCells.columns(input, NEUTRAL, UK_US);
    boolean ukUs = columns.equals(UK_US);
    Map<String, Label> labels = new HashMap<>();
    Set<String> sources = new HashSet<>(ukUs ? Set.of(Party.US) : Set.of());
    try (Table table = Table.open(input, columns)) {
      for (TableRow row = table.next(); row != null; row = table.next()) {
        IdCells cells = new IdCells(file, row);
        String id = ukUs ? cells.ukPartyId() : cells.partyId("party_id");
        Label label =
            ukUs
                ? new Label(
                    usIds(cells.numbers("same_us_ids")),
                    usIds(cells.numbers("unsure_us_ids")),
                    sources)
                : new Label(cells.partyIds("same_ids"), cells.partyIds("unsure_ids"), sources);
        label.same.forEach(other -> cells.requireTwoLists(id, other));
        Stream.concat(label.same.stream(), label.unsure.stream())
            .forEach(other -> sources.add(Party.sourceOf(other)));
        if (labels.put(id, label) != null) {
          throw cells.fault(id + " is labelled twice");
        }
        if (labels.size() > MAX_LABELS) {
          throw cells.fault("more than " + Text.count(MAX_LABELS) + " labels");
        }
      }
    }
    if (labels.isEmpty()) {
      throw new BadInputException(file, "the file holds no labels");
    }
    return new Labels(file, labels);
  }

  /** The labels of both. Refuses a party that both label. */
  public Labels and(Labels other) {
    Map<String, Label> both = new HashMap<>(byPartyId);
    for (Map.Entry<String, Label> row : new TreeMap<>(other.byPartyId).entrySet()) {
      if (both.put(row.getKey(), row.getValue()) != null) {
        throw new BadInputException(other.file, row.getKey() + " is labelled in " + file + " too");
      }
    }
    return new Labels(file + " and " + other.file, both);
  }

  /** Whether these are labels of UK parties against the US list. */
  public boolean areUkUs() {
    return byPartyId.values().stream().allMatch(label -> label.sources.equals(Set.of(Party.US)))
        && byPartyId.keySet().stream().allMatch(id -> Party.sourceOf(id).equals(Party.UK));
  }

  public Labels only(Predicate<String> partyId) {
    Map<String, Label> kept = new HashMap<>(byPartyId);
    kept.keySet().removeIf(partyId.negate());
    return new Labels(file, kept);
  }

  /** Whether the labels say that this pair is, or is not, one party. */
  boolean judge(PairId pair) {
    return covers(pair.leftId(), pair.rightId()) || covers(pair.rightId(), pair.leftId());
  }

  boolean link(PairId pair) {
    return names(pair.leftId(), pair.rightId()) || names(pair.rightId(), pair.leftId());
  }

  /** Whether this party's own row covers the other. */
  boolean covers(String partyId, String otherId) {
    Label label = byPartyId.get(partyId);
    return label != null
        && label.sources.contains(Party.sourceOf(otherId))
        && !label.unsure.contains(otherId);
  }

  /** Every true link, once. */
  Set<PairId> links() {
    Set<PairId> links = new HashSet<>();
    byPartyId.forEach((id, label) -> label.same.forEach(other -> links.add(PairId.of(id, other))));
    return links;
  }

  private boolean names(String partyId, String otherId) {
    Label label = byPartyId.get(partyId);
    return label != null && label.same.contains(otherId);
  }

  private static Set<String> usIds(Set<Long> uids) {
    return uids.stream().map(uid -> Party.US + "-" + uid).collect(Collectors.toSet());
  }
}
