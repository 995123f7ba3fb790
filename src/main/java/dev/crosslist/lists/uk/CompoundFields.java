package dev.crosslist.lists.uk;

import dev.crosslist.files.Text;
import dev.crosslist.lists.builder.NumberedValues;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The UK fields that span several elements or columns. Each takes a look-up by field name. */
final class CompoundFields {
  private static final int LINES = 6;

  /** Gives the text of a numbered field, such as Name 1 to Name 6. */
  interface Numbered {
    @Nullable String get(int number);
  }

  private CompoundFields() {}

  /** Names 1 to 5 are given names. Name 6 is the surname, or the whole name of a firm or ship. */
  static Optional<Name> name(
      PartyBuilder party, Numbered name, @Nullable String type, @Nullable String quality) {
    List<NamePart> parts = new ArrayList<>();
    for (int i = 1; i <= LINES; i++) {
      String part = name.get(i);
      if (part != null) {
        parts.add(
            NamePart.of(
                i == LINES ? NamePart.LAST : parts.isEmpty() ? NamePart.FIRST : NamePart.MIDDLE,
                part));
      }
    }
    return Optional.ofNullable(Text.join(" ", parts.stream().map(NamePart::partValue)))
        .map(
            whole ->
                Name.of(
                    type == null ? AliasType.PRIMARY : party.vocabulary().aliasType(type),
                    party.vocabulary().quality(quality),
                    party.type() == PartyType.INDIVIDUAL
                        ? parts
                        : List.of(NamePart.whole(party.type(), whole)),
                    null));
  }

  /** Always strong: the FCDO's XML does not tie these names to the aliases that have a strength. */
  static void nonLatinName(PartyBuilder party, @Nullable String names, @Nullable String language) {
    for (String name : NumberedValues.values(names)) {
      if (name.contains("??")) {
        party.notes().count("name lost when the file was saved in a code page", name);
        continue;
      }
      party.name(
          Name.of(
              AliasType.ALSO_KNOWN_AS,
              AliasQuality.STRONG,
              List.of(NamePart.whole(party.type(), name)),
              null));
    }
    party.detail("Name language", language);
  }

  /** The lines have no fixed meaning, but the sixth is the town or the region. */
  static void address(
      PartyBuilder party, Numbered line, @Nullable String postcode, @Nullable String country) {
    String street = Text.join(", ", IntStream.range(1, LINES).mapToObj(line::get));
    party.address(new Address(street, line.get(LINES), null, postcode, country, null));
  }

  /** Pairs towns with countries by their places. A single country serves every town. */
  static void birthplaces(
      PartyBuilder party, @Nullable String townCell, @Nullable String countryCell) {
    List<String> towns = NumberedValues.places(townCell);
    List<String> countries = NumberedValues.places(countryCell);
    for (int i = 0; i < Math.max(towns.size(), countries.size()); i++) {
      int countryAt = countries.size() == 1 ? 0 : i;
      String town = i < towns.size() ? Text.tidy(towns.get(i)) : null;
      String country = countryAt < countries.size() ? Text.tidy(countries.get(countryAt)) : null;
      party.birthplace(Text.join(", ", Stream.of(town, country)));
    }
  }
}
