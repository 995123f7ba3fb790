package dev.crosslist.lists.ofac.advanced;

import dev.crosslist.files.Text;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.TypeGuess;
import dev.crosslist.lists.ofac.AddressParts;
import dev.crosslist.lists.ofac.Feature;
import dev.crosslist.lists.ofac.Names;
import dev.crosslist.lists.ofac.Remarks;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.Relationship;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/** One party of the Advanced XML, open until the file's last section has added to it. */
final class PendingParty {
  private final Place place;
  private final ValueSets values;
  private final PartyBuilder party;
  private final long uid;
  private String listedName = "";
  private boolean sanctioned;

  PendingParty(Element record, Place place, ValueSets values, Notes notes) {
    this.place = place;
    this.values = values;
    this.uid = place.number("FixedRef", record.attribute("FixedRef"));
    Element profile = record.all("Profile").get(0);
    this.party =
        TypeGuess.builder(place, type(profile, values), notes, () -> typeGuess(profile, values));
  }

  void read(Element record, Locations locations, Documents documents) {
    for (Element identity : record.all("Profile", "Identity")) {
      names(identity);
      documents.moveTo(party, identity);
    }
    for (Element feature : record.all("Profile", "Feature")) {
      String label = values.label("FeatureType", feature).orElse("Unknown");
      feature.all("FeatureVersion").forEach(version -> feature(label, version, locations));
    }
    Remarks.addProse(party, record.text("Comment"));
  }

  void entry(Element entry) {
    sanctioned = true;
    party.detail(Detail.LIST, values.label("List", entry).orElse(null));
    for (Element event : entry.all("EntryEvent")) {
      values.label("LegalBasis", event).ifPresent(party::authority);
      event.first("Date").flatMap(Dates::day).ifPresent(party::listedOn);
      party.detail(Detail.COMMENT, event.text("Comment"));
    }
    for (Element measure : entry.all("SanctionsMeasure")) {
      String type = values.label("SanctionsType", measure).orElse(null);
      if ("Program".equals(type)) {
        party.program(measure.text("Comment"));
      } else {
        party.detail(Detail.SANCTION, type);
      }
    }
  }

  void relate(Relationship relationship) {
    party.relationship(relationship);
  }

  /** This party as the other side of someone's relationship. */
  Relationship asRelationship(String type, String source) {
    return new Relationship(type, listedName, source + "-" + uid);
  }

  /** Empty if it is rejected. Its record is no longer held, so the rejection has no text. */
  Optional<Party> build(String source) {
    if (!sanctioned) {
      party.notes().count("party without a sanctions entry", Long.toString(uid));
    }
    return party
        .notes()
        .rejections()
        .readOrReject(
            place, () -> party.buildOfac(source, uid), () -> Long.toString(uid), () -> "");
  }

  /** People and firms have the subtype "Unknown", whose own type tells them apart. */
  private static @Nullable String type(Element profile, ValueSets values) {
    return values
        .value("PartySubType", profile.attribute("PartySubTypeID"))
        .map(
            subtype ->
                Optional.ofNullable(subtype.text())
                    .filter(label -> !label.equals("Unknown"))
                    .or(() -> values.label("PartyType", subtype))
                    .orElse("Unknown"))
        .orElse(null);
  }

  private static TypeGuess typeGuess(Element profile, ValueSets values) {
    List<String> features =
        profile.all("Feature").stream()
            .flatMap(feature -> values.label("FeatureType", feature).stream())
            .toList();
    return TypeGuess.of(
        profile.first("Identity", "Alias", "DocumentedName").stream()
            .flatMap(name -> name.texts("DocumentedNamePart", "NamePartValue").stream()),
        features.stream().anyMatch(label -> Strings.CI.startsWith(label, "Vessel")),
        features.contains("Birthdate"));
  }

  private void names(Element identity) {
    Map<String, String> partTypes = new HashMap<>();
    for (Element group : identity.all("NamePartGroups", "MasterNamePartGroup", "NamePartGroup")) {
      values
          .label("NamePartType", group)
          .ifPresent(type -> partTypes.put(String.valueOf(group.attribute("ID")), type));
    }
    for (Element alias : identity.all("Alias")) {
      alias.all("DocumentedName").forEach(name -> name(alias, name, parts(name, partTypes)));
    }
  }

  private List<NamePart> parts(Element name, Map<String, String> types) {
    List<NamePart> parts = new ArrayList<>();
    for (Element part : name.all("DocumentedNamePart", "NamePartValue")) {
      if (part.text() != null) {
        parts.add(
            NamePart.of(
                types.getOrDefault(part.attribute("NamePartGroupID"), "Unknown"), part.text()));
      }
    }
    return Names.arrange(parts, party);
  }

  /** An alias holds one name for each script. The primary alias's Latin one is the party's name. */
  private void name(Element alias, Element name, List<NamePart> parts) {
    AliasQuality quality = alias.is("LowQuality") ? AliasQuality.WEAK : AliasQuality.STRONG;
    if (alias.is("Primary") && !values.label("DocNameStatus", name).orElse("").equals("Others")) {
      Name primary = Name.of(AliasType.PRIMARY, quality, parts, uid);
      listedName = Names.listed(primary);
      party.name(primary);
    } else {
      String type = alias.is("Primary") ? "AKA" : values.label("AliasType", alias).orElse("AKA");
      Long id = place.rowId(name.attribute("ID"), party.notes());
      party.name(Name.of(party.vocabulary().aliasType(type), quality, parts, id));
    }
  }

  private void feature(String label, Element version, Locations locations) {
    party.detail(Detail.COMMENT, version.text("Comment"));
    List<Locations.Entry> places =
        version.all("VersionLocation").stream()
            .flatMap(at -> locations.find(at.attribute("LocationID")).stream())
            .toList();
    if (label.equals("Location")) {
      for (Locations.Entry found : places) {
        party.address(found.address());
        party.detail(AddressParts.OTHER_SCRIPT, Text.tidy(found.otherScript()));
      }
      return;
    }
    Optional<Element> detail = version.first("VersionDetail");
    String value =
        detail
            .map(Element::text)
            .or(() -> detail.flatMap(lookUp -> values.label("DetailReference", lookUp)))
            .or(() -> Dates.period(version, party.notes()))
            .or(() -> places.stream().findFirst().map(found -> Text.tidy(found.address().text())))
            .orElse(null);
    Feature.of(label, value).addTo(party);
  }
}
