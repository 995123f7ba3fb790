package dev.crosslist.lists.ofac;

import dev.crosslist.files.TableRow;
import dev.crosslist.files.WordTable;
import dev.crosslist.party.IdKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What OFAC's labels mean. All its formats share them, and the CSV's remarks spell them out. */
final class FeatureLabels {
  /** A kind of fact, such as "id", and the kind of identifier or the field that it has. */
  record Meaning(String fact, String argument) {
    static final Meaning UNKNOWN = new Meaning("id", IdKind.OTHER.name());
    static final Meaning NOTICE = new Meaning("detail", "");
  }

  private static final Map<String, Meaning> MEANINGS = new HashMap<>();
  private static final Map<String, List<String>> BY_FIRST_LETTERS = new HashMap<>();
  private static final int FIRST_LETTERS = 3;

  /** Families of labels that grow with each new coin or executive order. */
  private static final Pattern WALLET = Pattern.compile("Digital Currency Address(?: - \\w+)?");

  private static final Pattern NOTICE =
      Pattern.compile(
          "(?:Executive Order \\d+|[A-Z]{4,}(?: Section \\d+)?)(?: Directive)?"
              + " (?i:information|determination)(?::| -)?|[A-Z][A-Za-z/ ]{5,40} Date \\([^()]*\\):?");

  static {
    for (List<String> row : WordTable.rows(FeatureLabels.class, "labels.txt")) {
      String[] words = (row.get(0) + " ").split(" ", 2);
      for (String label : row.subList(1, row.size())) {
        MEANINGS.put(TableRow.key(label), new Meaning(words[0], words[1].strip()));
        BY_FIRST_LETTERS
            .computeIfAbsent(firstLetters(label), unused -> new ArrayList<>())
            .add(label);
      }
    }
    BY_FIRST_LETTERS
        .values()
        .forEach(labels -> labels.sort(Comparator.comparingInt(String::length).reversed()));
  }

  private FeatureLabels() {}

  static Optional<Meaning> meaning(String label) {
    Meaning known = MEANINGS.get(TableRow.key(label));
    if (known != null) {
      return Optional.of(known);
    } else if (WALLET.matcher(label).matches()) {
      return Optional.of(new Meaning("id", IdKind.WALLET.name()));
    }
    return Optional.of(Meaning.NOTICE).filter(notice -> NOTICE.matcher(label).matches());
  }

  /** For an unknown label. OFAC ends those of notices, and not of documents, in ":" or " -". */
  static Meaning guess(String label) {
    return label.endsWith(":") || label.endsWith(" -") ? Meaning.NOTICE : Meaning.UNKNOWN;
  }

  /** The longest label with which a remark starts. */
  static Optional<String> starting(String remark) {
    for (String label : BY_FIRST_LETTERS.getOrDefault(firstLetters(remark), List.of())) {
      if (remark.startsWith(label)
          && remark.length() > label.length()
          && " :".indexOf(remark.charAt(label.length())) >= 0) {
        return Optional.of(label);
      }
    }
    return Stream.of(WALLET, NOTICE)
        .map(family -> family.matcher(remark))
        .filter(Matcher::lookingAt)
        .map(Matcher::group)
        .findFirst();
  }

  private static String firstLetters(String text) {
    return StringUtils.left(text, FIRST_LETTERS);
  }
}
