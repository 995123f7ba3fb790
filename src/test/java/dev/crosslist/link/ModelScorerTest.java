package dev.crosslist.link;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static dev.crosslist.Invented.ship;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crosslist.Invented;
import dev.crosslist.compare.Model;
import dev.crosslist.link.decisions.Decisions;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import dev.crosslist.publish.tables.Match;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One linking of many small cases, with the shipped model. */
class ModelScorerTest {
  private static final List<Party> PARTIES =
      List.of(
          person("Siarhei Ihnatavich KAVALIOU")
              .born("1971-03-09")
              .number(IdKind.PASSPORT, "MP 592667")
              .uk("SPELLING"),
          person("Sergey Ignatyevich Kovalev")
              .born("1971-03-09")
              .number(IdKind.PASSPORT, "592667")
              .us(1),
          person("Dorian Velkomir STRASHENKO")
              .born("1958")
              .detail(Detail.POSITION, "Minister of Fisheries")
              .uk("YEAR"),
          person("Dorian Velkomir STRASHENKO")
              .born("1959")
              .with(party -> party.title("Minister of Fisheries"))
              .us(2),
          person("Ilmar Tevodrovich BRUKHANOV").born("1950-02-03").bornIn("Ostrava").uk("DECADE"),
          person("Ilmar Tevodrovich BRUKHANOV").born("1960-02-03").bornIn("Ostrava, Czechia").us(3),
          ship("NS ALDER").number(IdKind.IMO, "9000015").uk("RENAMED"),
          ship("BELOMOR").number(IdKind.IMO, "9000015").us(4),
          company("TVERSKOI MEKHANICHESKII ZAVOD")
              .number(IdKind.TAX, "6900001234")
              .uk("TRANSLATED"),
          company("Orion Holding")
              .alias("Tver Mechanical Plant LLC")
              .number(IdKind.REGISTRATION, "6900001234")
              .us(5),
          company("SO-CALLED 'NORVA PEOPLE'S COUNCIL' (NPC)").uk("PREFIX"),
          company("Norva People's Council").us(6),
          person("Tarik Zelman OSTROVAN").born("1966-05-17").bornIn("Aleppo").uk("TWICE"),
          person("Tarik Zelman OSTROVAN").born("1966-05-17").bornIn("Aleppo").us(7),
          person("Tarik Zelman OSTROVAN").born("1966-05-17").bornIn("Aleppo, Syria").us(8),
          company("Quorvane Marine Holding")
              .at("12 Harbour Road", "Limassol", "Cyprus")
              .uk("RIVAL"),
          company("Quorvane Marine Holding").at("12 Harbour Road", "Limassol", "Cyprus").us(9),
          company("Quorvane Marine Holding Trading").us(10),
          person("Hasan KARVAN").born("1963-04-12").bornIn("Tabriz").uk("TWIN"),
          person("Husayn KARVAN").born("1963-04-12").bornIn("Tabriz").us(20),
          company("Delmar Construction Corps").at("4 Garrison Road", "Kerman", "Iran").uk("UNIT"),
          company("Delmar Construction Corps Security Bureau").us(21),
          company("OAO Volnatek")
              .number(IdKind.TAX, "7701000001")
              .at("5 Lesnaya Street", "Kaluga", "Russia")
              .uk("TAX"),
          company("OOO Volnatek")
              .number(IdKind.TAX, "7702000002")
              .at("5 Lesnaya Street", "Kaluga", "Russia")
              .us(22),
          ship("PIONEER STAR").number(IdKind.IMO, "9000027").uk("REUSED"),
          ship("PIONEER STAR").number(IdKind.IMO, "9000039").us(23),
          company("Meridian Fund 2").uk("NUMBER"),
          company("Meridian Fund 3").us(24),
          person("Anton Prellwitz").born("1962-11-23").uk("BIRTHDAY"),
          person("Yusuf Darmawan").born("1962-11-23").us(25),
          person("Nora Whitfield").uk("GIVEN"),
          company("NORA LLC").us(26),
          person("Abu Qarsan").number(IdKind.UN_REFERENCE, "QDi.901").uk("UN"),
          person("Temur Velibek").number(IdKind.UN_REFERENCE, "QDi.901").us(11),
          person("Jalil Orzumand Peshraw")
              .born("1974-02-11")
              .number(IdKind.UN_REFERENCE, "QDi.902")
              .uk("OTHERUN"),
          person("Jalil Orzumand Peshraw")
              .born("1974-02-11")
              .number(IdKind.UN_REFERENCE, "QDi.903")
              .us(28),
          person("Emil Vasterholt").weakAlias("The Falconer").uk("WEAK"),
          person("Rustam Djorabek").weakAlias("The Falconer").us(27));

  private static final Linked LINKED = Linked.of(PARTIES.toArray(Party[]::new));

  @Test
  void matchesTheSamePartiesAndNoOthers() {
    assertThat(Linked.ids(LINKED.matches()))
        .containsExactlyInAnyOrder(
            "SPELLING=1",
            "YEAR=2",
            "DECADE=3",
            "RENAMED=4",
            "TRANSLATED=5",
            "PREFIX=6",
            "TWICE=7",
            "TWICE=8",
            "RIVAL=9",
            "UN=11");
  }

  @Test
  void twinsPartsConflictingNumbersAndBareCommonNamesAreLeftToAPerson() {
    List<Party> parties = new ArrayList<>();
    List<List<Invented>> pairs =
        List.of(
            Stream.of("Hasan", "Husayn")
                .map(
                    given ->
                        person(given + " Ali Reza KARVAN")
                            .born("1963-04-12")
                            .bornIn("Tabriz")
                            .from("Iran"))
                .toList(),
            Stream.of("Oleg", "Igor")
                .map(
                    given ->
                        person(given + " Petrovich BRUKHANOV").born("1950-02-03").bornIn("Kaluga"))
                .toList(),
            Stream.of("7701000001", "7702000002")
                .map(
                    number ->
                        company("OAO Volnatek")
                            .number(IdKind.TAX, number)
                            .at("5 Lesnaya Street", "Kaluga", "Russia"))
                .toList(),
            Stream.of("Delmar Construction Corps", "Delmar Construction Corps Navy")
                .map(name -> company(name).at("4 Garrison Road", "Kerman", "Iran"))
                .toList(),
            Stream.of("Foundation of the Kestrin Guard Corps", "Kestrin Guard Corps")
                .map(name -> company(name).at("9 Citadel Road", "Yazd", "Iran"))
                .toList(),
            List.of(person("Maria Lopez"), person("Maria Lopez")),
            List.of(person("Wang Wei"), person("Wang Wei")));
    for (int i = 0; i < pairs.size(); i++) {
      parties.add(pairs.get(i).get(0).uk("R" + i));
      parties.add(pairs.get(i).get(1).us(i));
    }

    Linked linked = Linked.after(List.of(), "", parties);

    assertThat(linked.matches()).isEmpty();
    assertThat(Linked.ids(linked.review()))
        .containsExactly("R0=0", "R1=1", "R2=2", "R3=3", "R4=4", "R5=5", "R6=6");
  }

  @Test
  void givesAReasonForACaseFile() {
    assertThat(LINKED.match("SPELLING").reason())
        .contains("the digits 592667", "birth date")
        .startsWith("Same ");
    assertThat(LINKED.match("TRANSLATED").reason())
        .contains("(as TVERSKOI MEKHANICHESKII ZAVOD / Tver Mechanical Plant LLC)");
    assertThat(LINKED.match("RENAMED").reason()).startsWith("Same IMO number 9000015");
  }

  @Test
  void evidenceAddsUpToTheScore() {
    assertThat(Stream.concat(LINKED.matches().stream(), LINKED.review().stream()))
        .allSatisfy(
            pair ->
                assertThat(
                        Model.probability(
                            pair.evidence().stream().mapToDouble(Match.UkUsEvidence::weight).sum()))
                    .isCloseTo(pair.score(), within(1e-9)));
  }

  @Test
  void whatIsMissingIsNoEvidence() {
    assertThat(LINKED.match("PREFIX").evidence())
        .extracting(Match.UkUsEvidence::field)
        .containsExactly("prior", "name");
  }

  @Test
  void namesTheRivalOfAPartyListedTwice() {
    assertThat(LINKED.match("TWICE").evidence())
        .anySatisfy(
            evidence -> {
              assertThat(evidence.field()).isEqualTo("rival");
              assertThat(evidence.usValue()).isIn("US-7", "US-8");
              assertThat(evidence.weight()).isNegative();
            });
    assertThat(LINKED.entities())
        .filteredOn(entity -> entity.partyIds().contains("UK-TWICE"))
        .singleElement()
        .satisfies(
            entity -> assertThat(entity.partyIds()).containsExactly("US-7", "US-8", "UK-TWICE"));
  }

  @Test
  void countsEachBlockingRulesPairs() {
    assertThat(LINKED.counts().candidates())
        .containsKeys("tfidf", "rare_name", "birth_date", "all")
        .containsEntry("identifier", 4L);
    assertThat(LINKED.counts().matches()).isEqualTo(LINKED.matches().size());
  }

  @Test
  void putsEveryPartyInOneEntity() {
    assertThat(LINKED.entities().stream().flatMap(entity -> entity.partyIds().stream()))
        .containsExactlyInAnyOrderElementsOf(PARTIES.stream().map(Party::partyId).toList());
  }

  @Test
  void givesTheSameRowsWhateverTheOrderAndPartitions() {
    List<Party> shuffled = new ArrayList<>(PARTIES);
    Collections.shuffle(shuffled, new Random(7));
    Linked other =
        Linked.run(new LinkSettings(Linked.MODEL, Decisions.NONE), List.of(), shuffled, 5);

    assertThat(other.matches()).containsExactlyInAnyOrderElementsOf(LINKED.matches());
    assertThat(other.review()).containsExactlyInAnyOrderElementsOf(LINKED.review());
    assertThat(other.entities()).containsExactlyInAnyOrderElementsOf(LINKED.entities());
  }

  @Test
  void aVeryCommonNameGivesFewPairsAndStillLinksByNumber() {
    List<Party> crowd = new ArrayList<>();
    for (int i = 1; i <= 300; i++) {
      crowd.add(person("Mohammed Ali").us(i));
      crowd.add(person("Mohammed Ali").uk("C" + i));
    }
    crowd.add(
        person("Mohammed Ali").born("1970-06-15").number(IdKind.PASSPORT, "K8812345").us(999));
    crowd.add(
        person("Mohammed Ali").born("1970-06-15").number(IdKind.PASSPORT, "K8812345").uk("KNOWN"));
    crowd.addAll(PARTIES.stream().filter(party -> party.source().equals(Party.UK)).toList());
    Linked linked = Linked.after(List.of(), "", crowd);

    assertThat(linked.counts().candidates().get("all")).isLessThan(300L * 12);
    assertThat(Linked.ids(linked.matches())).containsExactly("KNOWN=999");
  }
}
