package dev.crosslist.lists.ofac;

import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names as OFAC's formats write them, brought to the form of its printed list. */
public final class Names {
  private static final List<String> PERSONAL_PARTS =
      List.of(
          NamePart.FIRST,
          NamePart.MIDDLE,
          "Patronymic",
          "Matronymic",
          "Maiden Name",
          "Nickname",
          NamePart.LAST);
  private static final Set<String> WHOLE_NAMES =
      Set.of("Entity Name", "Vessel Name", "Aircraft Name");

  private Names() {}

  /** Reads "LAST, First" for a person, and anything else whole. */
  public static List<NamePart> parse(String listed, PartyType type) {
    int comma = type == PartyType.INDIVIDUAL ? listed.indexOf(", ") : -1;
    return comma < 0
        ? of(null, listed, type)
        : of(listed.substring(comma + 2), listed.substring(0, comma), type);
  }

  /** The opposite of {@link #parse}. */
  public static String listed(Name name) {
    return name.givenNames().isEmpty() || name.lastName().isEmpty()
        ? name.fullName()
        : name.lastName() + ", " + name.givenNames();
  }

  static List<NamePart> of(@Nullable String first, @Nullable String last, PartyType type) {
    List<NamePart> parts = new ArrayList<>();
    if (first != null) {
      parts.add(NamePart.of(NamePart.FIRST, first));
    }
    if (last != null) {
      parts.add(
          type == PartyType.INDIVIDUAL
              ? NamePart.of(NamePart.LAST, last)
              : NamePart.whole(type, last));
    }
    return parts;
  }

  /**
   * Typed parts in reading order. The simpler formats print Latin surnames and whole names in
   * capitals, and so does this, so that a change of format changes no name.
   */
  public static List<NamePart> arrange(List<NamePart> parts, PartyBuilder party) {
    return parts.stream()
        .sorted(Comparator.comparingInt(part -> PERSONAL_PARTS.indexOf(part.partType())))
        .map(part -> printed(part, party))
        .toList();
  }

  private static NamePart printed(NamePart part, PartyBuilder party) {
    String type = part.partType();
    if (!PERSONAL_PARTS.contains(type) && !WHOLE_NAMES.contains(type)) {
      party.notes().count("unknown kind of name part", type);
    }
    String capitals = part.partValue().toUpperCase(Locale.ROOT);
    if (!(type.equals(NamePart.LAST) || WHOLE_NAMES.contains(type))
        || !part.script().equals(NamePart.LATIN)
        || capitals.equals(part.partValue())) {
      return part;
    }
    party.vocabulary().keep("name_part", part.partValue());
    return new NamePart(type, capitals, part.script());
  }
}
