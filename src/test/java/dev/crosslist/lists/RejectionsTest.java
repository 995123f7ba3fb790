package dev.crosslist.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.crosslist.files.BadInputException;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One odd record costs at most that record, and never in silence. */
class RejectionsTest {
  private static final Pattern LEAF =
      Pattern.compile("<([\\w-]+)(?: [^<>]*)?>([^<>]*[^<>\\s][^<>]*)</\\1>");
  private static final Pattern ATTRIBUTE = Pattern.compile(" (?!xmlns)\\w+=\"([^\"]+)\"");
  private static final Pattern FIRST_RECORD =
      Pattern.compile(
          "<(?:sdnEntry|DistinctParty|entity|Designation|FinancialSanctionsTarget|ConsolidatedList|INDIVIDUAL|sanctionEntity|record)[ >]");

  /** Bounds the edits of one sample. */
  private static final int EDITS = 40;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data/sdn.xml | <uid>90001 | <uid>x | line 8: uid is \"x\", not a number |",
        "data/sdn.xml | <uid>90001</uid> | <uid>90001</uid><sdnType>Entity</sdnType> | line 8: <sdnEntry> holds <sdnType> twice | 90001",
        "src/test/resources/lists/advanced.xml | FixedRef=\"90001\" | FixedRef=\"\" | FixedRef is \"\", not a number |",
        "src/test/resources/lists/enhanced.xml | <entity id=\"90001\" | <entity | the record has no id |",
        "src/test/resources/lists/us/sdn.csv | 90104, | x, | line 7: ent_num is \"x\", not a number |",
        "src/test/resources/lists/us/sdn.csv | \"UNBAEK TRADING CORPORATION\" | -0- | line 7: the party 90104 has no name | 90104",
        "src/test/resources/lists/us/sdn.csv | \"UNBAEK TRADING CORPORATION\" | UNBAEK, TRADING, CORP | line 7: the row has 14 cells instead of 12 |",
        "data/UK-Sanctions-List.xml | <UniqueID>RUS9001</UniqueID> | '' | line 5: the record has no UniqueID |",
        "data/ConList.csv | ,99001 | ,#REF! | line 3: Group ID is \"#REF!\", not a number |",
        "data/un-consolidated.xml | >KPi.901< | >< | the record has no REFERENCE_NUMBER |",
        "src/test/resources/lists/eu.xml | logicalId=\"9002\" | '' | line 23: the record has no logicalId |",
        "src/test/resources/lists/canada.xml | <EntityOrShip>Irawan | <Item>1</Item><EntityOrShip>Irawan | <record> holds <Item> twice |",
        "src/test/resources/lists/australia.csv | 9003, | #REF!, | line 6: Reference is \"#REF!\" |",
        "src/test/resources/lists/australia.csv | GOLDEN PETREL | '' | line 6: the party 9003 has no name | 9003",
        "src/test/resources/lists/csl.csv | b2, | , | line 4: the record has no _id |",
        "src/test/resources/lists/csl.csv | THOMAS ALBERT QUENNERLY | '' | line 4: the party b2 has no name | b2",
        "src/test/resources/lists/csl.csv | THOMAS ALBERT QUENNERLY | \"THOMAS\" ALBERT, QUENNERLY | line 4: the row is badly quoted |"
      })
  void aBrokenRecordIsRejectedWithItsPlaceAndCause(
      Path sample, String before, String after, String cause, String reference) throws IOException {
    Read list = Samples.edited(sample, folder, text -> text.replace(before, after));

    assertThat(list.parties()).hasSize(Samples.read(sample).parties().size() - 1);
    assertThat(list.rejected().get(0).describe())
        .startsWith(sample.getFileName() + ", line ")
        .contains(cause);
    assertThat(list.rejected().get(0).reference()).isEqualTo(reference);
    assertThat(list.warnings()).contains(" rejected (see the table rejected)", cause);
  }

  @Test
  void aRenamedElementRejectsEachRecordThatLosesItsName() throws IOException {
    Read list =
        Samples.edited(Samples.CANADA_XML, folder, xml -> xml.replace("EntityOrShip", "Firm"));

    assertThat(list.warnings())
        .contains("2 records are rejected", "the party myanmar-burma-9002 has no name");
  }

  @ParameterizedTest
  @MethodSource("dev.crosslist.lists.Samples#all")
  void noValueOfARecordRefusesTheListOrLosesAPartyInSilence(Path sample) throws IOException {
    String text = Files.readString(sample, StandardCharsets.ISO_8859_1);
    Path file = folder.resolve(sample.getFileName());
    int whole = Samples.read(sample).parties().size();
    List<String> edits = sample.toString().endsWith(".xml") ? xmlEdits(text) : csvEdits(text);
    Collections.shuffle(edits, new Random(1));
    assertThat(edits).hasSizeGreaterThan(EDITS);

    for (String edit : edits.subList(0, EDITS)) {
      Read list = Samples.read(Files.writeString(file, edit, StandardCharsets.ISO_8859_1));
      assertThat(list.parties().size() + list.rejected().size())
          .as(edit)
          .isGreaterThanOrEqualTo(whole);
    }
  }

  @ParameterizedTest
  @MethodSource("typedSamples")
  void aBlankTypeIsGuessedWithAWarning(Path sample, String type) throws IOException {
    Read list = Samples.edited(sample, folder, text -> text.replaceAll(type, ""));

    assertThat(list.rejected()).isEmpty();
    assertThat(list.warnings()).contains("party without a type");
    for (Party typed : Samples.read(sample).parties()) {
      if (typed.entityType() != PartyType.AIRCRAFT) {
        assertThat(list.party(typed.partyId()).mayBe(typed.entityType()))
            .as(typed.partyId())
            .isTrue();
      }
    }
  }

  static Stream<Arguments> typedSamples() {
    String cell = "(?<=,)(?:Individual|Entity|Ship|Vessel)(?=,)";
    return Stream.of(
        Arguments.of(Samples.SDN_XML, "(?<=<sdnType>)\\w+"),
        Arguments.of(Samples.ADVANCED, "(?<=<Profile ID=\"\\d{5}\") PartySubTypeID=\"\\d+\""),
        Arguments.of(Samples.ENHANCED, "<entityType.*</entityType>"),
        Arguments.of(Samples.UK_XML, "(?<=<IndividualEntityShip>)\\w+"),
        Arguments.of(Samples.UK_CSV, cell),
        Arguments.of(Samples.CONLIST_CSV, cell),
        Arguments.of(Samples.CONLIST_XML, "(?<=<GroupTypeDescription>)\\w+"),
        Arguments.of(Samples.EU_XML, "<subjectType[^>]*/>"),
        Arguments.of(Samples.AUSTRALIA_CSV, cell));
  }

  @Test
  void aBrokenSideRowOrRowIdCostsNoParty() throws IOException {
    Path set = Samples.copyOfCsvSet(folder);
    String aliases = Files.readString(set.resolve("alt.csv"));
    Files.writeString(
        set.resolve("alt.csv"),
        aliases
            .replace("\"OAO VOLNATEK\"", "-0- ")
            .replace("90203,14,", "90203,x,")
            .replace("90001,1,\"aka\",", "90001,"));

    Read list = Read.us(set);

    assertThat(list.parties()).hasSameSizeAs(Read.us(Samples.CSV_SET).parties());
    assertThat(list.rejected())
        .extracting(Rejection::line, Rejection::reference)
        .containsExactly(tuple(1L, null), tuple(5L, "90101"));
    assertThat(Samples.names(list.party("US-90203"))).contains("GOLDEN PETREL");
  }

  @Test
  void aPartyThatLostItsPrimaryNameGoesByAnAlias() throws IOException {
    Path main = Samples.copyOfCsvSet(folder).resolve("sdn.csv");
    Files.writeString(main, Files.readString(main).replace("\"UN BAEK 7\"", "-0- "));

    Read list = Read.us(main);

    assertThat(Samples.names(list.party("US-90203"))).contains("GOLDEN PETREL");
    assertThat(list.rejected()).map(Rejection::reference).containsExactly("90203");
    assertThat(list.warnings()).contains("without a primary name");
  }

  @Test
  void aTableThatIsCutInsideARowIsStillRefused() {
    for (String end :
        List.of(
            "c3,Entity List",
            "c3,\"Entity",
            "c3,\"Entity\n",
            "c3,\"Entity\nList\n",
            "c3,\"Entity\nLi")) {
      assertThatThrownBy(() -> Samples.edited(Samples.CSL_CSV, folder, csv -> csv + end), end)
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("csl.csv, line 5", "cut short");
    }
  }

  @Test
  void onlySoManyAreKeptButAllAreCounted() {
    Rejections rejections = new Rejections();
    for (int line = Rejections.MAX_KEPT + 5; line > 0; line--) {
      rejections.add(Rejection.of(new Place("f", line), null, "odd", ""));
    }

    assertThat(rejections.count()).isEqualTo(10_005);
    assertThat(rejections.list()).hasSize(10_000).last().returns(10_000L, Rejection::line);
    assertThat(rejections.warning().orElseThrow())
        .contains("for the first 10,000", "f, line 1: odd");
  }

  /** Each value from the first record on blank or garbled, and each element doubled. */
  private static List<String> xmlEdits(String xml) {
    int start = FIRST_RECORD.matcher(xml).results().findFirst().orElseThrow().start();
    List<String> edits = new ArrayList<>();
    for (Pattern pattern : List.of(LEAF, ATTRIBUTE)) {
      for (Matcher found = pattern.matcher(xml).region(start, xml.length()); found.find(); ) {
        int value = found.groupCount();
        for (String odd : List.of("", "#REF!")) {
          edits.add(xml.substring(0, found.start(value)) + odd + xml.substring(found.end(value)));
        }
        if (pattern.equals(LEAF)) {
          edits.add(xml.substring(0, found.end()) + xml.substring(found.start()));
        }
      }
    }
    return edits;
  }

  /**
   * Each separator below the first two lines lost, doubled or followed by a stray quote or text.
   */
  private static List<String> csvEdits(String csv) {
    List<String> edits = new ArrayList<>();
    int lastLine = csv.stripTrailing().lastIndexOf('\n');
    for (int at = csv.indexOf(',', StringUtils.ordinalIndexOf(csv, "\n", 2));
        at >= 0 && at < lastLine;
        at = csv.indexOf(',', at + 1)) {
      for (String odd : List.of("", ",,", ",\"", ",#REF!")) {
        edits.add(csv.substring(0, at) + odd + csv.substring(at + 1));
      }
    }
    return edits;
  }
}
