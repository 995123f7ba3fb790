package dev.crosslist;

import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.List;
import java.util.function.Consumer;

/** Builds an invented party for a test. */
public final class Invented {
  private final PartyBuilder party;

  private Invented(PartyType type, String name) {
    party = new PartyBuilder(new Place("invented", 1), type.label(), new Notes());
    name(AliasType.PRIMARY, AliasQuality.STRONG, name);
  }

  public static Invented of(PartyType type, String name) {
    return new Invented(type, name);
  }

  public static Invented person(String name) {
    return new Invented(PartyType.INDIVIDUAL, name);
  }

  public static Invented company(String name) {
    return new Invented(PartyType.ENTITY, name);
  }

  public static Invented ship(String name) {
    return new Invented(PartyType.VESSEL, name);
  }

  public Invented alias(String name) {
    return name(AliasType.ALSO_KNOWN_AS, AliasQuality.STRONG, name);
  }

  public Invented weakAlias(String name) {
    return name(AliasType.ALSO_KNOWN_AS, AliasQuality.WEAK, name);
  }

  public Invented born(String date) {
    return with(party -> party.birthDate(date));
  }

  public Invented bornIn(String place) {
    return with(party -> party.birthplace(place));
  }

  public Invented from(String country) {
    return with(party -> party.nationality(country));
  }

  public Invented number(IdKind kind, String number) {
    return with(party -> party.identifier(Identifier.of(kind, number, null)));
  }

  public Invented at(String street, String town, String country) {
    return with(party -> party.address(new Address(street, town, null, null, country, null)));
  }

  public Invented detail(String field, String value) {
    return with(party -> party.detail(field, value));
  }

  public Invented with(Consumer<PartyBuilder> fact) {
    fact.accept(party);
    return this;
  }

  /** Takes a party id, such as US-1 or UK-RUS0001. */
  public Party as(String partyId) {
    String source = Party.sourceOf(partyId);
    String reference = partyId.substring(source.length() + 1);
    return switch (source) {
      case Party.US -> us(Long.parseLong(reference));
      case Party.UK -> uk(reference);
      default -> party.build(source, reference);
    };
  }

  public Party us(long uid) {
    return party.buildOfac(Party.US, uid);
  }

  public Party uk(String ref) {
    return party.buildUk(ref, null);
  }

  public Party uk(String ref, long groupId) {
    return party.buildUk(ref, groupId);
  }

  private Invented name(AliasType type, AliasQuality quality, String name) {
    party.name(Name.of(type, quality, List.of(NamePart.whole(party.type(), name)), null));
    return this;
  }
}
