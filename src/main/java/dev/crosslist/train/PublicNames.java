package dev.crosslist.train;

import static dev.crosslist.train.DataFolder.cell;

import dev.crosslist.files.TableRow;
import dev.crosslist.names.NameCleaner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The public name data that NOTICE credits.
 *
 * @param commonNames the commonest given names and surnames of each country, once for each country
 */
public record PublicNames(Map<Language, List<Token>> wikidata, List<String> commonNames) {
  enum Language {
    RUSSIAN,
    ARABIC,
    CHINESE,
    KOREAN
  }

  /**
   * A word of people's names in Wikidata, and its form in another script.
   *
   * @param latin as {@link NameCleaner} folds it
   * @param romanised the native form, so folded
   */
  record Token(String latin, String nativeForm, String romanised, int count) {}

  public static PublicNames read(DataFolder folder) throws IOException {
    Map<Language, List<Token>> wikidata = new EnumMap<>(Language.class);
    for (Language language : Language.values()) {
      String file = "wikidata_tokens_" + language.name().toLowerCase(Locale.ROOT) + ".csv";
      wikidata.put(
          language,
          folder.rows(file, "latin", "native", "count").parallelStream()
              .map(row -> token(row, language))
              .filter(token -> !token.latin.isEmpty())
              .toList());
    }
    List<String> common = new ArrayList<>();
    for (String kind : List.of("forenames", "surnames")) {
      for (TableRow row : folder.rows("common-" + kind + "-by-country.csv", "Romanized Name")) {
        common.add(cell(row, "Romanized Name"));
        if (!cell(row, "Localized Name").equals(cell(row, "Romanized Name"))) {
          common.add(cell(row, "Localized Name"));
        }
      }
    }
    return new PublicNames(wikidata, common);
  }

  List<Token> of(Language language) {
    return wikidata.getOrDefault(language, List.of());
  }

  /** Chinese characters for foreign names have too loose a sound to learn from. */
  private static Token token(TableRow row, Language language) {
    String nativeForm = cell(row, "native");
    return new Token(
        folded(cell(row, "latin")),
        nativeForm,
        language == Language.CHINESE ? "" : folded(nativeForm),
        NumberUtils.toInt(row.get("count"), 1));
  }

  private static String folded(String word) {
    return String.join("", NameCleaner.words(word));
  }
}
