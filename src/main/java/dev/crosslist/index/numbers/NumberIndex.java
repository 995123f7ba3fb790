package dev.crosslist.index.numbers;

import dev.crosslist.compare.Contacts;
import dev.crosslist.compare.Identifiers;
import dev.crosslist.ids.NumberScanner;
import dev.crosslist.ids.NumbersInProse;
import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.KeyTable;
import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.party.VesselInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The parties by their passport, registration, IMO, wallet and other numbers. */
public final class NumberIndex {
  private static final int MIN_LENGTH = 4;
  private static final int MIN_UNIQUE_LENGTH = 6;
  private static final int MIN_LENGTH_AS_NAME = 7;
  private static final int CACHED_PARTIES = 4_001;
  private static final double IN_PROSE = 0.95;
  private static final double DIGITS_ALONE = 0.75;

  private final List<LinkedParty> parties;

  /** Few look-ups find a party, so its numbers are read from it again when one does. */
  private final KeyTable partiesByKey;

  private final DirectMappedCache<Integer, Map<String, Holder>> numbers =
      new DirectMappedCache<>(CACHED_PARTIES, this::numbersOf);

  /** How much of a number a key stands for. People leave out a passport's series. */
  public enum Coverage {
    WHOLE,
    DIGITS
  }

  /**
   * A party that has a number.
   *
   * @param party its position among all parties
   * @param label the kind of number, or null where the list only mentions it in prose
   */
  public record Holder(int party, @Nullable String label, String number, Coverage coverage) {
    public boolean needsName() {
      return coverage == Coverage.DIGITS || Numbers.plain(number).length() < MIN_UNIQUE_LENGTH;
    }

    /** Prose may give the number of someone else. */
    public double certainty() {
      return coverage == Coverage.DIGITS ? DIGITS_ALONE : label == null ? IN_PROSE : 1;
    }

    /** {@code same} is whether the query's number is known to be of this one's register. */
    public String reason(boolean same) {
      if (label == null) {
        return "the list's entry mentions the number " + number;
      }
      String what = coverage == Coverage.DIGITS ? "these digits in " : "";
      return same
          ? "same number (%s %s)".formatted(label, number)
          : "the list gives %s%s %s".formatted(what, label, number);
    }
  }

  public NumberIndex(List<LinkedParty> parties) {
    List<int[]> hashes =
        IntStream.range(0, parties.size())
            .parallel()
            .mapToObj(
                party ->
                    numbersOf(party, parties.get(party).party()).keySet().stream()
                        .mapToInt(KeyTable::hash)
                        .distinct()
                        .sorted()
                        .toArray())
            .toList();
    KeyTable.Builder keys = new KeyTable.Builder();
    for (int party = 0; party < hashes.size(); party++) {
      keys.add(hashes.get(party), party);
    }
    this.parties = parties;
    this.partiesByKey = keys.build();
  }

  public NumberIndex(List<LinkedParty> parties, IndexInput in) {
    this.parties = parties;
    this.partiesByKey = new KeyTable(in);
  }

  public void write(IndexOutput out) throws IOException {
    partiesByKey.write(out);
  }

  public List<Holder> holders(String number) {
    List<Holder> holders = new ArrayList<>();
    for (String key : Numbers.keysOfQuery(number)) {
      for (int party : partiesByKey.get(KeyTable.hash(key))) {
        Holder holder = numbers.get(party).get(key);
        if (holder != null) {
          holders.add(holder);
        }
      }
      if (!holders.isEmpty()) {
        break;
      }
    }
    return holders;
  }

  /** A name may itself be a number. */
  public List<Holder> holdersOfName(String name) {
    boolean hasDigit = NumberScanner.digits(name) > 0;
    return (hasDigit && name.length() >= MIN_LENGTH_AS_NAME) || NumberScanner.isLongToken(name)
        ? holders(name)
        : List.of();
  }

  private Map<String, Holder> numbersOf(int party) {
    return numbersOf(party, parties.get(party).party());
  }

  private static Map<String, Holder> numbersOf(int listed, Party party) {
    Map<String, Holder> numbers = new HashMap<>();
    BiConsumer<@Nullable String, @Nullable String> add =
        (label, number) -> {
          String key = number == null ? "" : Numbers.key(number);
          if (number != null && key.length() >= MIN_LENGTH) {
            numbers.putIfAbsent(key, new Holder(listed, label, number, Coverage.WHOLE));
          }
        };
    party.idDocuments().forEach(id -> add.accept(id.idType().label(), id.idNumber()));
    VesselInfo vessel = party.vesselInfo();
    if (vessel != null) {
      add.accept(IdKind.IMO.label(), vessel.vesselImo());
      add.accept(IdKind.MMSI.label(), vessel.vesselMmsi());
      add.accept("Call Sign", vessel.vesselCallSign());
    }
    NumbersInProse.mentioned(party).forEach(number -> add.accept(null, number));
    for (Identifiers.Keyed keyed : Identifiers.of(party)) {
      Identifier id = keyed.id();
      if (StringUtils.isNumeric(keyed.key())) {
        numbers.putIfAbsent(
            keyed.key(), new Holder(listed, id.idType().label(), id.idNumber(), Coverage.DIGITS));
      }
    }
    Contacts.websites(party)
        .forEach(
            site -> numbers.put(site, new Holder(listed, Detail.WEBSITE, site, Coverage.WHOLE)));
    Contacts.mailAddresses(party)
        .forEach(mail -> numbers.put(mail, new Holder(listed, Detail.EMAIL, mail, Coverage.WHOLE)));
    party.idDocuments().stream()
        .filter(id -> id.idType() == IdKind.SHARED_CODE)
        .forEach(id -> numbers.remove(Numbers.key(id.idNumber())));
    return numbers;
  }
}
