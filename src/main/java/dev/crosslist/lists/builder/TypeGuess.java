package dev.crosslist.lists.builder;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.Text;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.party.Detail;
import dev.crosslist.party.PartyType;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a record shows of its party's type, where the list's own field for it is blank.
 *
 * @param name empty where the record has none
 * @param ship whether it has a ship's IMO number, or another of a ship's particulars
 * @param born whether it has a birth date
 */
public record TypeGuess(String name, boolean ship, boolean born) {
  /** A builder of the stated type, or else, with a warning, of the guessed one. */
  public static PartyBuilder builder(
      Place place, @Nullable String stated, Notes notes, Supplier<TypeGuess> guess) {
    if (stated != null && !Vocabulary.isPlaceholder(stated)) {
      return new PartyBuilder(place, stated, notes);
    }
    notes.count("party without a type, guessed from its other fields", "line " + place.line());
    return guess.get().builder(place, notes);
  }

  /** Takes the parts of a name, of which any may be null. */
  public static TypeGuess of(Stream<@Nullable String> nameParts, boolean ship, boolean born) {
    return new TypeGuess(requireNonNullElse(Text.join(" ", nameParts), ""), ship, born);
  }

  private PartyBuilder builder(Place place, Notes notes) {
    if (ship) {
      return new PartyBuilder(place, PartyType.VESSEL.label(), notes);
    }
    if (!born) {
      return PartyBuilder.ofGuessedType(place, name, notes);
    }
    PartyBuilder party = new PartyBuilder(place, PartyType.INDIVIDUAL.label(), notes);
    party.detail(Detail.TYPE_GUESSED_FROM, "birth date");
    return party;
  }
}
