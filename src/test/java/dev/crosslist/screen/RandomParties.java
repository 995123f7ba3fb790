package dev.crosslist.screen;

import dev.crosslist.Invented;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Invents parties from few syllables, so that their words collide, and customers like them. */
public final class RandomParties {
  private static final List<String> SYLLABLES =
      List.of(
          "vol na tek dor nov kha lid zor van ser gei hry mu ham ad tch ko ich li wei".split(" "));
  private static final List<String> GIVEN =
      List.of(
          "Mohammed Ali Sergei Serhiy Abdulrahman Anna Ilya Hasan Kim al de Иван حسن".split(" "));
  private static final List<String> TRADES =
      List.of("Trading Shipping Bank Group Zavod Plant LLC OOO Limited Company".split(" "));

  private final Random random;
  private int nextId = 1;

  public RandomParties(long seed) {
    this.random = new Random(seed);
  }

  public List<Party> parties(int count) {
    return IntStream.range(0, count).mapToObj(i -> party("US-" + nextId++)).toList();
  }

  /** A later edition, in another order: of the changes, a third each add, remove and replace. */
  public List<Party> amended(List<Party> parties, int changes) {
    List<Party> later = new ArrayList<>(parties);
    for (int i = 0; i < changes; i++) {
      Collections.shuffle(later, random);
      switch (i % 3) {
        case 0 -> later.addAll(parties(1));
        case 1 -> later.remove(0);
        default -> later.set(0, party(later.get(0).partyId()));
      }
    }
    return later;
  }

  /** The parameters of a query: a listed name with up to three changes, and maybe other details. */
  public Map<String, String> customerLike(List<Party> parties) {
    Party party = pick(parties);
    List<String> words = new ArrayList<>(List.of(pick(party.names()).fullName().split(" ")));
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      change(words, parties);
    }
    Map<String, String> customer = new HashMap<>(Map.of("name", String.join(" ", words)));
    if (random.nextInt(3) == 0) {
      customer.put("birth_date", birthDate());
    }
    if (random.nextInt(8) == 0) {
      customer.put("id", number());
    }
    return customer;
  }

  private void change(List<String> words, List<Party> parties) {
    int at = random.nextInt(words.size());
    String word = words.get(at);
    int cut = random.nextInt(word.length());
    switch (random.nextInt(10)) {
      case 0 ->
          words.set(
              at,
              word.substring(0, cut) + (char) ('a' + random.nextInt(26)) + word.substring(cut + 1));
      case 1 -> words.set(at, word.replace("kh", "h").replace("v", "w").replace("g", "h"));
      case 2 -> words.set(at, word + (at + 1 < words.size() ? words.remove(at + 1) : word()));
      case 3 -> words.set(at, word.substring(0, cut + 1) + " " + word.substring(cut + 1) + "a");
      case 4 -> words.set(at, word.substring(0, 1));
      case 5 -> words.add(at, pick(random.nextBoolean() ? GIVEN : TRADES));
      case 6 -> words.set(at, pick(List.of(pick(parties).primaryName().fullName().split(" "))));
      case 7 -> words.set(at, word());
      case 8 -> words.set(at, word + pick(random.nextBoolean() ? SYLLABLES : TRADES));
      default -> Collections.shuffle(words, random);
    }
  }

  private Party party(String id) {
    PartyType type =
        pick(
            List.of(
                PartyType.INDIVIDUAL, PartyType.INDIVIDUAL, PartyType.ENTITY, PartyType.VESSEL));
    Invented party = Invented.of(type, name(type));
    if (random.nextBoolean()) {
      party.alias(name(type));
    }
    if (type == PartyType.INDIVIDUAL) {
      party.born(birthDate()).number(IdKind.PASSPORT, number());
    }
    return party.as(id);
  }

  private String name(PartyType type) {
    String words =
        IntStream.rangeClosed(0, random.nextInt(2))
            .mapToObj(i -> word())
            .collect(Collectors.joining(" "));
    return switch (type) {
      case INDIVIDUAL -> pick(GIVEN) + " " + words;
      case ENTITY -> words + " " + pick(TRADES);
      default -> words;
    };
  }

  private String word() {
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(i -> pick(SYLLABLES))
        .collect(Collectors.joining());
  }

  private String birthDate() {
    return "196%d-03-1%d".formatted(random.nextInt(3), random.nextInt(2));
  }

  private String number() {
    return "XK55100" + random.nextInt(100);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
