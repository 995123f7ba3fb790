package dev.crosslist.ftm;

import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;

/** The names of an entity. */
public final class FtmNames {
  /** In reading order. */
  private static final List<String> PARTS =
      List.of("firstName", "secondName", "middleName", "fatherName", "lastName");

  private static final int MAX_VALUES_OF_A_PART = 4;

  /** The properties that the names make redundant. A full name often lacks the father's. */
  static final List<String> PROPERTIES =
      Stream.concat(
              Stream.of("name", "alias", "previousName", "weakAlias", "abbreviation"),
              PARTS.stream())
          .filter(property -> !property.equals("fatherName"))
          .toList();

  private FtmNames() {}

  /**
   * The primary name, then the aliases; empty for an entity without names. The primary name is a
   * Latin one where there is one, and of those the caption.
   */
  public static List<Name> of(FtmEntity entity, PartyType type) {
    List<String> full = new ArrayList<>(entity.values("name"));
    full.addAll(fromParts(entity, full));
    entity.caption().filter(full::contains).ifPresent(caption -> full.add(0, caption));
    full.sort(
        Comparator.comparing(name -> !NamePart.whole(type, name).script().equals(NamePart.LATIN)));

    Map<String, Name> names = new LinkedHashMap<>();
    full.addAll(entity.values("alias"));
    add(names, full, type, AliasType.ALSO_KNOWN_AS, AliasQuality.STRONG);
    add(
        names,
        entity.values("previousName"),
        type,
        AliasType.FORMERLY_KNOWN_AS,
        AliasQuality.STRONG);
    add(
        names,
        entity.values("weakAlias", "abbreviation"),
        type,
        AliasType.ALSO_KNOWN_AS,
        AliasQuality.WEAK);
    List<Name> all = new ArrayList<>(names.values());
    if (!all.isEmpty()) {
      all.set(0, primary(all.get(0).fullName(), type));
    }
    return all;
  }

  static Name primary(String text, PartyType type) {
    return Name.of(
        AliasType.PRIMARY, AliasQuality.STRONG, List.of(NamePart.whole(type, text)), null);
  }

  static String property(Name name) {
    if (name.isWeak()) {
      return "weakAlias";
    }
    return switch (name.aliasType()) {
      case PRIMARY -> "name";
      case FORMERLY_KNOWN_AS -> "previousName";
      case ALSO_KNOWN_AS, NOW_KNOWN_AS -> "alias";
    };
  }

  /**
   * Joins each first name with each last name. Beside full names it does so only for single parts
   * that no full name holds: a merged record's parts do not say which of them belong together.
   */
  private static List<String> fromParts(FtmEntity entity, List<String> full) {
    List<String> names = List.of("");
    for (String part : PARTS) {
      List<String> values = entity.values(part);
      if (!values.isEmpty()) {
        int max = part.equals("firstName") || part.equals("lastName") ? MAX_VALUES_OF_A_PART : 1;
        names =
            names.stream()
                .flatMap(start -> values.stream().limit(max).map(value -> append(start, value)))
                .toList();
      }
    }
    if (full.isEmpty()) {
      return names;
    }
    List<String> words = NameCleaner.words(names.get(0));
    boolean adds =
        names.size() == 1
            && entity.first("firstName").isPresent()
            && entity.first("lastName").isPresent()
            && full.stream().noneMatch(name -> NameCleaner.words(name).containsAll(words));
    return adds ? names : List.of();
  }

  /** One patronymic is often given both as middle name and as father's name. */
  private static String append(String start, String part) {
    boolean repeats = start.contains(" ") && Strings.CI.endsWith(start, " " + part);
    return repeats ? start : (start + " " + part).strip();
  }

  private static void add(
      Map<String, Name> names,
      List<String> texts,
      PartyType type,
      AliasType aliasType,
      AliasQuality quality) {
    for (String text : texts) {
      if (text.codePoints().anyMatch(Character::isLetterOrDigit)) {
        names.putIfAbsent(
            text, Name.of(aliasType, quality, List.of(NamePart.whole(type, text)), null));
      }
    }
  }
}
