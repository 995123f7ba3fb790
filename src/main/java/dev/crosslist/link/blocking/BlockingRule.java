package dev.crosslist.link.blocking;

import dev.crosslist.compare.Contacts;
import dev.crosslist.compare.Identifiers;
import dev.crosslist.link.pairs.ParsedParty;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.PhoneticKey;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.Party;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Gives a party its blocking keys. These rules need neither equal types nor close birth years. */
enum BlockingRule implements Labelled {
  /** Also web sites, mail addresses and telephone numbers. */
  IDENTIFIER(100),
  RARE_NAME(12),
  BIRTH_DATE(100);

  /** Beyond this a name's words are not paired, as such names have a rare word anyway. */
  private static final int MAX_WORDS = 6;

  private static final int LONG_SOUND = 4;

  /** A block that would give more pairs between two lists is skipped for those two. */
  final int maxPairs;

  BlockingRule(int maxPairs) {
    this.maxPairs = maxPairs;
  }

  /** Two parties that share a key are a candidate. */
  Set<String> keys(ParsedParty entry) {
    Party party = entry.party();
    List<ParsedName> names = entry.names();
    Set<String> keys = new HashSet<>();
    switch (this) {
      case IDENTIFIER -> {
        Identifiers.of(party).forEach(number -> keys.add(number.key()));
        keys.addAll(Contacts.websites(party));
        keys.addAll(Contacts.mailAndPhones(party));
      }
      case RARE_NAME -> names.forEach(name -> addNameKeys(name, keys));
      case BIRTH_DATE -> {
        for (BirthDate date : party.birthDates()) {
          date.day()
              .ifPresent(
                  day ->
                      names.forEach(
                          name ->
                              sounds(name)
                                  .forEach(
                                      sound ->
                                          keys.add(eitherWay(day) + StringUtils.left(sound, 3)))));
        }
      }
    }
    return keys;
  }

  /** The sound of the whole name however it is spaced, of any two words, and of a coined word. */
  private static void addNameKeys(ParsedName name, Set<String> keys) {
    List<String> sounds = sounds(name);
    if (name.kind() != NameKind.PERSON) {
      sounds.stream().filter(sound -> sound.length() >= LONG_SOUND).forEach(keys::add);
    }
    keys.add(String.join("", sounds));
    List<String> sorted = sounds.stream().limit(MAX_WORDS).sorted().toList();
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = 0; j < i; j++) {
        keys.add(sorted.get(j) + " " + sorted.get(i));
      }
    }
  }

  private static List<String> sounds(ParsedName name) {
    return name.words().stream().map(PhoneticKey::of).toList();
  }

  /** The same for a date with its day and month swapped. */
  private static String eitherWay(LocalDate day) {
    return day.getYear()
        + "-"
        + Math.min(day.getMonthValue(), day.getDayOfMonth())
        + "-"
        + Math.max(day.getMonthValue(), day.getDayOfMonth());
  }
}
