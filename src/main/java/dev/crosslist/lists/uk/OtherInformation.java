package dev.crosslist.lists.uk;

import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.lists.builder.PartyBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** ConList's "Other Information": prose, and facts behind tags such as "(Gender):". */
final class OtherInformation {
  private static final String REFERENCE_TAG = "UK Sanctions List Ref";
  private static final Map<String, SimpleField> FIELDS =
      Arrays.stream(SimpleField.values())
          .collect(Collectors.toMap(fact -> TableRow.key(fact.tag), fact -> fact));
  private static final Pattern TAG = Pattern.compile("\\(([A-Za-z][A-Za-z ]{2,40})\\):");

  private static final String REFERENCE = "[A-Za-z]{3}\\.?\\d{3,}";
  private static final Pattern REFERENCES =
      Pattern.compile(" ?(" + REFERENCE + "(?:(?:, | and )" + REFERENCE + "){0,20}) ?\\.?");
  private static final Pattern UN_REFERENCES =
      Pattern.compile("[^ ]+(?:(?:, | and )[A-Z]{2}[ieIE]\\.?\\d+\\.?){0,20}");

  private final PartyBuilder party;
  private final List<String> references = new ArrayList<>();

  private OtherInformation(PartyBuilder party) {
    this.party = party;
  }

  /** Adds the facts and the prose, and gives the party's UK Sanctions List Refs. */
  static List<String> read(PartyBuilder party, String cell) {
    OtherInformation reader = new OtherInformation(party);
    String tag = "";
    int start = 0;
    for (MatchResult next :
        TAG.matcher(cell).results().filter(found -> isTag(found.group(1))).toList()) {
      reader.section(tag, cell.substring(start, next.start()));
      tag = next.group(1);
      start = next.end();
    }
    reader.section(tag, cell.substring(start));
    return reader.references;
  }

  /** A party that is designated under two regimes has two references. */
  static List<String> split(String references) {
    return List.of(references.split(", | and ", -1));
  }

  /** Prose has brackets before colons too, as in "(Fax):", so only the known tags divide it. */
  private static boolean isTag(String text) {
    return text.equalsIgnoreCase(REFERENCE_TAG) || FIELDS.containsKey(TableRow.key(text));
  }

  private void section(String tag, String text) {
    SimpleField fact = FIELDS.get(TableRow.key(tag));
    if (tag.equalsIgnoreCase(REFERENCE_TAG)) {
      prose(afterReferences(text));
    } else if (fact == SimpleField.UN_REFERENCE) {
      Matcher found = UN_REFERENCES.matcher(text.strip());
      int end = found.lookingAt() ? found.end() : 0;
      fact.addTo(party, Text.tidy(text.strip().substring(0, end)));
      prose(text.strip().substring(end));
    } else if (fact != null) {
      fact.addTo(party, Text.tidy(text));
    } else {
      prose(text);
    }
  }

  private String afterReferences(String text) {
    Matcher found = REFERENCES.matcher(text);
    if (!found.lookingAt()) {
      party.notes().count("unreadable " + REFERENCE_TAG, text);
      return text;
    }
    references.addAll(split(found.group(1)));
    return text.substring(found.end());
  }

  private void prose(String text) {
    SimpleField.OTHER_INFORMATION.addTo(party, Text.tidy(text));
  }
}
