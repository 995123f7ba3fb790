package dev.crosslist.compare;

import static java.util.Objects.requireNonNullElse;

import dev.crosslist.files.Text;
import dev.crosslist.names.ParsedName;
import dev.crosslist.party.Address;
import dev.crosslist.party.Countries;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.Relationship;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A party made ready for comparing: its text is cleaned once, however many pairs it is in. */
public final class Profile {
  /** Bounds the work on one pair. */
  private static final int MAX_NAMES = 60;

  private static final int MAX_ADDRESSES = 30;

  /** An address in the parts that are compared. */
  record Site(String text, Terms town, Terms all, @Nullable String country) {}

  final Party party;
  final List<NameSignature> strongNames;
  final List<NameSignature> weakNames;
  final Set<String> nameSounds = new HashSet<>();
  final List<Identifiers.Keyed> identifiers;
  final List<Terms> birthplaces;
  final Set<String> nationalities = new TreeSet<>();
  final List<Site> sites;
  final List<Terms> roles;
  final Set<String> websites;
  final Set<String> contacts;
  final Set<String> themes;

  /** Every country that the record mentions as the party's own, or that its programme is about. */
  final Set<String> countries = new TreeSet<>();

  /** Its numbers, contacts and full birth dates. */
  final Set<String> identifyingKeys = new HashSet<>();

  final List<Terms> ties;
  private @Nullable Terms story;

  /** Takes the strong names as {@link NameKinds#parse} gives them. */
  public Profile(Party party, List<ParsedName> strongNames) {
    this.party = party;
    List<ParsedName> weak =
        NameKinds.parse(
            party.aliases().stream().filter(Name::isWeak).limit(MAX_NAMES).toList(), type());
    this.strongNames = strongNames.stream().limit(MAX_NAMES).map(NameSignature::new).toList();
    weakNames = weak.stream().map(NameSignature::new).toList();
    Stream.concat(strongNames.stream(), weak.stream())
        .forEach(
            name ->
                name.comparedWords().forEach(word -> nameSounds.add(NameSignature.sound(word))));
    identifiers = Identifiers.of(party);
    birthplaces =
        party.placesOfBirth().stream().map(Terms::ofPlace).filter(Terms::isPresent).toList();
    nationalities.addAll(party.nationalities());
    nationalities.addAll(party.citizenships());
    sites = party.addresses().stream().limit(MAX_ADDRESSES).map(Profile::site).toList();
    roles =
        Stream.concat(Stream.ofNullable(party.title()), party.details(Detail.POSITION).stream())
            .map(Terms::of)
            .filter(Terms::isPresent)
            .toList();
    websites = Contacts.websites(party);
    contacts = Contacts.mailAndPhones(party);
    identifiers.forEach(number -> identifyingKeys.add(number.key()));
    identifyingKeys.addAll(websites);
    identifyingKeys.addAll(contacts);
    party
        .birthDates()
        .forEach(date -> date.day().ifPresent(day -> identifyingKeys.add(day.toString())));
    themes = Programmes.themes(party.programs());
    countries.addAll(nationalities);
    themes.stream().filter(Programmes::isCountry).forEach(countries::add);
    party.placesOfBirth().forEach(place -> Countries.firstIn(place).ifPresent(countries::add));
    sites.forEach(site -> Optional.ofNullable(site.country).ifPresent(countries::add));
    ties =
        party.relationships().stream()
            .map(tie -> Terms.of(tie.name()))
            .filter(Terms::isPresent)
            .toList();
  }

  /** All that the list tells of the party in prose. It is long and seldom needed. */
  Terms story() {
    if (story == null) {
      story =
          Terms.of(
              Stream.of(
                      party.details(Detail.POSITION).stream(),
                      party.details(Detail.REASONS).stream(),
                      Stream.ofNullable(party.remarks()),
                      party.relationships().stream().map(Relationship::name))
                  .flatMap(Function.identity())
                  .collect(Collectors.joining(" ")));
    }
    return story;
  }

  ParsedName primaryName() {
    return strongNames.get(0).name;
  }

  PartyType type() {
    return party.entityType();
  }

  /** The lists put the town now in its own field, now in the street's. */
  private static Site site(Address address) {
    Terms town =
        Terms.of(
            requireNonNullElse(
                Text.join(" ", Stream.of(address.city(), address.stateProvince())), ""));
    String rest = Text.join(" ", Stream.of(address.address(), address.postalCode()));
    String country =
        Optional.ofNullable(address.country())
            .flatMap(text -> Countries.named(text).or(() -> Countries.firstIn(text)))
            .orElse(null);
    return new Site(
        address.text(), town, town.and(Terms.of(requireNonNullElse(rest, ""))), country);
  }
}
