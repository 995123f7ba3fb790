package dev.crosslist.ftm;

import dev.crosslist.Invented;
import dev.crosslist.lists.builder.VesselOrAircraftField;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.snapshot.Edition;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** An invented party of each type, with every fact that FollowTheMoney can hold. */
final class FullParties {
  static final Edition EDITION =
      new Edition(
          Edition.FORMAT_VERSION,
          Instant.EPOCH,
          "parties",
          List.of(
              new Edition.Source("AA", null, 1, "", ListKind.SANCTIONS, false),
              new Edition.Source("BB", null, 1, "", ListKind.EXPORT_CONTROLS, false)));

  private FullParties() {}

  /** Whatever its type, it has the facts of all types, as a list's mistake may give it. */
  static Invented of(PartyType type) {
    return Invented.of(type, "Ilya Zakharovich DORNOV")
        .alias("Илья Дорнов")
        .weakAlias("Grey Heron")
        .born("1961-03-04")
        .born("1962 to 1964")
        .bornIn("Tver")
        .from("Russia")
        .at("4 Lipovaya Street", "Tver", "Korea, North")
        .detail(Detail.POSITION, "Director")
        .detail(Detail.WEBSITE, "https://dornov.example")
        .detail(Detail.EMAIL, "mail@dornov.example")
        .detail(Detail.PHONE, "+74950000000")
        .detail(Detail.ORGANISATION_TYPE, "Bank")
        .detail(Detail.REASONS, "Supplies parts.")
        .detail(Detail.SANCTION, "Asset freeze")
        .detail(Detail.FORMER_FLAG, "Panama")
        .detail(Detail.YEAR_BUILT, "1999")
        .with(
            party -> {
              party.name(
                  Name.of(
                      AliasType.FORMERLY_KNOWN_AS,
                      AliasQuality.STRONG,
                      List.of(NamePart.whole(type, "Ilya BRELL")),
                      null));
              party.program("SAMPLE");
              party.citizenship("Soviet Union");
              party.gender("Male");
              party.title("Colonel");
              party.listedOn("2022-03-15");
              for (VesselOrAircraftField field : VesselOrAircraftField.values()) {
                party.vesselOrAircraft(
                    field, field == VesselOrAircraftField.FLAG ? "Liberia" : "1200");
              }
            });
  }

  static List<LinkedParty> entity(Party... parties) {
    return Stream.of(parties)
        .map(party -> LinkedParty.of(party, List.of(), "E-1", Instant.EPOCH))
        .toList();
  }
}
