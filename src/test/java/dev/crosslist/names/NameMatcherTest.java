package dev.crosslist.names;

import static dev.crosslist.names.NameKind.ORGANISATION;
import static dev.crosslist.names.NameKind.PERSON;
import static dev.crosslist.names.NameMatcher.ALERT_THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.files.Resources;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameMatcherTest {
  private static final NameMatcher MATCHER = NameMatcher.shipped();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          PERSON       | Chol-Su RI       | Ri Chol Su         | names have the same words
          PERSON       | Yusuf KARVAN     | Youssef Karvan     | names differ only in spelling
          PERSON       | Chol Su RI       | Ri Cholsu          | names differ only in spacing
          PERSON       | A. KARVAN        | Anton Karvan       | names differ only in abbreviation
          PERSON       | Ivo Luka KARVAN  | Ivo Karvan         | names agree, but only one has 'LUKA'
          PERSON       | Hasan KARVAN     | Husayn Karvan      | names agree in part, but one has 'HASAN' and the other 'HUSAYN'
          PERSON       | Ivo van KARVAN   | Ivo de Karvan      | names differ only in small words
          PERSON       | Ali bin Umar     | Umar bin Ali       | names swap the son and the father
          PERSON       | Hasan KARVAN     | Nora Whitfield     | names share no word
          ORGANISATION | OAO Volna Zavod  | Volna Plant LLC    | names differ only in translation and legal form
          ORGANISATION | Delmar Centre    | Delmar Center      | names differ only in spelling
          """)
  void givesAReason(NameKind kind, String listed, String other, String reason) {
    assertThat(compare(kind, listed, other).reason()).isEqualTo(reason);
  }

  @Test
  void tellsAnOmissionFromAConflict() {
    NameMatch omission = compare(PERSON, "Oleg Petrovich KARVAN", "Oleg Karvan");
    assertThat(omission.conflict()).isZero();
    assertThat(omission.listedShare()).isBetween(0.5, 0.9);
    assertThat(omission.queryShare()).isEqualTo(1);
    assertThat(compare(PERSON, "Oleg Petrovich KARVAN", "Oleg Ivanovich Karvan").conflict())
        .isEqualTo(1);
    assertThat(compare(PERSON, "Hasan KARVAN", "Husayn Karvan").conflict()).isEqualTo(1);
  }

  @Test
  void reportsConflictingNumbersAndLegalForms() {
    assertThat(compare(ORGANISATION, "Meridian 2", "Meridian III").numberConflict()).isTrue();
    assertThat(compare(ORGANISATION, "Meridian 2", "Meridian II").numberConflict()).isFalse();
    assertThat(compare(ORGANISATION, "Meridian 2", "Meridian").numberConflict()).isFalse();
    assertThat(compare(ORGANISATION, "OAO Volnatek", "OOO Volnatek").legalFormConflict()).isTrue();
    assertThat(compare(ORGANISATION, "OAO Volnatek", "Volnatek JSC").legalFormConflict()).isFalse();
    assertThat(compare(ORGANISATION, "OAO Volnatek", "Volnatek Co").legalFormConflict()).isFalse();
  }

  @Test
  void findsALoneSurnameWithoutAlerting() {
    assertThat(compare(PERSON, "Mansur QADHURI", "Kaduri").score()).isBetween(0.3, ALERT_THRESHOLD);
  }

  @Test
  void aMissingPartAlertsOnlyWhereTheRestIsRareInTheWorld() {
    assertThat(compare(PERSON, "Ivo Luka KARVANEZ", "Ivo Karvanez").score())
        .isGreaterThan(ALERT_THRESHOLD);
    assertThat(compare(PERSON, "Maria Luka LOPEZ", "Maria Lopez").score())
        .isLessThan(ALERT_THRESHOLD);
    assertThat(compare(PERSON, "Maria LOPEZ", "Maria Lopez").score()).isEqualTo(1);
  }

  @Test
  void aRespeltCommonNameMatchesAsAPairButNotInASearch() {
    NameMatch respelt = compare(PERSON, "Siarhei Ihnatavich KAVALIOU", "Сергей Ковалев");
    NameMatch unrelated = compare(PERSON, "Siarhei Ihnatavich KAVALIOU", "Nora Kavaliou");

    assertThat(respelt.score()).isLessThan(ALERT_THRESHOLD);
    assertThat(MATCHER.pairScore(respelt)).isGreaterThan(ALERT_THRESHOLD);
    assertThat(MATCHER.pairScore(unrelated)).isEqualTo(unrelated.score());
  }

  @ParameterizedTest
  @CsvSource({
    "Du Wei Ming, LE Wei Ming, PERSON",
    "Igor Belozubov, Belosubow, PERSON",
    "TQH Limited, T.K.G., ORGANISATION",
    "Bank of Chile, SILE BANK, ORGANISATION",
    "Meridian Fund 3, Meridian Fund 2, ORGANISATION"
  })
  void tellsTheLikelierKindOfTwoNames(String one, String other, NameKind kind) {
    assertThat(MATCHER.likelierKind(one, other)).isEqualTo(kind);
  }

  @Test
  void aWordIsReadAlikeWhicheverKindOfNameHadItFirst() {
    NameMatcher fresh = new NameMatcher(NameModel.shipped());

    assertThat(fresh.parse("Star 0f Norva", NameKind.VESSEL).comparedWords().get(1).isFiller())
        .isTrue();
    assertThat(fresh.parse("Bank 0f Norva", ORGANISATION).comparedWords().get(1).isFiller())
        .isTrue();
  }

  @Test
  void theModelFilesAreReadAsTheyAreWritten() {
    NameModel.shipped()
        .files()
        .forEach(
            (file, text) ->
                assertThat(text).isEqualTo(Resources.text(NameModel.class, "model/" + file)));
  }

  @Test
  void aParsedNameSurvivesSerialisation() {
    ParsedName name = ParsedName.of("OOO Volna (Norva)", ORGANISATION);
    ParsedName copy = SerializationUtils.roundtrip(name);
    assertThat(copy).isEqualTo(name);
    assertThat(copy.words()).containsExactly("volna", "norva");
    assertThat(MATCHER.compare(copy, name).score()).isEqualTo(1);
  }

  @Test
  void copesWithEmptyAndEndlessNames() {
    assertThat(compare(PERSON, "?!", "").score()).isZero();
    assertThat(compare(PERSON, "Ivo Karvan", "").score()).isZero();
    assertThat(compare(ORGANISATION, "abdulrahman ".repeat(200), "x".repeat(2000)).score())
        .isZero();
  }

  @Property(seed = "1", tries = 500)
  void anyNameMatchesItself(@ForAll @StringLength(max = 12) String name, @ForAll NameKind kind) {
    assertThat(compare(kind, name, name).score())
        .isEqualTo(NameCleaner.words(name).isEmpty() ? 0 : 1);
  }

  @Property(seed = "1", tries = 2000)
  void anyPairHasAScoreAndAReason(
      @ForAll
          @CharRange(from = 'a', to = 'e')
          @Chars({' ', '(', '"', '1', 'l', 'ب'})
          @StringLength(max = 16)
          String listed,
      @ForAll
          @CharRange(from = 'a', to = 'e')
          @Chars({' ', '.', ')', '1', 'l', '王'})
          @StringLength(max = 16)
          String other,
      @ForAll NameKind kind) {
    NameMatch match = compare(kind, listed, other);
    assertThat(List.of(match.score(), match.listedShare(), match.queryShare(), match.conflict()))
        .allMatch(value -> value >= 0 && value <= 1);
    assertThat(match.reason()).startsWith("names ");
  }

  private static NameMatch compare(NameKind kind, String listed, String other) {
    return MATCHER.compare(ParsedName.of(listed, kind), ParsedName.of(other, kind));
  }
}
