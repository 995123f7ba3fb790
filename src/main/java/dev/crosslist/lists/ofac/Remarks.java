package dev.crosslist.lists.ofac;

import dev.crosslist.files.Text;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Countries;
import dev.crosslist.party.Name;
import dev.crosslist.party.Relationship;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/**
 * OFAC's remarks: prose and labelled facts between semicolons. The CSV has no other place for
 * facts.
 */
public final class Remarks {
  static final String LINKED_TO = "Linked To";

  private static final String LINK = "Linked To: ";
  private static final Pattern WEAK_ALIAS = Pattern.compile("([afn]\\.k\\.a\\.) '(.+)'");
  private static final Pattern DOCUMENT =
      Pattern.compile("(.+?)(?: issued (.{0,24}\\d{4}))?(?: expires (.{0,24}\\d{4}))?");
  private static final Pattern COUNTRY = Pattern.compile("(.+) \\(([^()]+)\\)");

  /** As in "Passport issued in another name". Any number in it is found with the other prose's. */
  private static final Pattern PROSE =
      Pattern.compile("\\b(?:[Ii]ssued?|and|were)\\b(?![^(]*\\)$)|Issue Date");

  /** A document of a kind that OFAC has begun to use since the labels were listed. */
  private static final Pattern NEW_DOCUMENT =
      Pattern.compile("([A-Z][^\\d:,]{2,60} (?:Number|No\\.|ID|Code)) \\S*\\d{4}\\S* \\(");

  private Remarks() {}

  /** From XML, whose remarks are kept whole. */
  public static void addProse(PartyBuilder party, @Nullable String remarks) {
    if (remarks != null) {
      extract(party, remarks);
      keep(party, remarks);
    }
  }

  /** From the CSV. What is left after the facts stays as the remarks, in the form of the XML's. */
  public static void addPacked(PartyBuilder party, String remarks) {
    party.vocabulary().keep("remarks", remarks);
    List<String> rest = extract(party, Strings.CS.removeEnd(remarks, "."));
    if (!rest.isEmpty()) {
      keep(party, String.join("; ", rest));
    }
  }

  private static void keep(PartyBuilder party, String remarks) {
    party.remarks(remarks);
    linkedTo(remarks).forEach(party::relationship);
  }

  /** Adds the labelled facts, and gives the remarks that are none. */
  private static List<String> extract(PartyBuilder party, String remarks) {
    List<String> rest = new ArrayList<>();
    for (String remark : StringUtils.splitByWholeSeparator(remarks, "; ")) {
      if (remark.startsWith(LINK)) {
        rest.add("(" + remark + ")");
      } else if (!addFact(party, Strings.CS.removeStart(remark.strip(), "alt. "))) {
        rest.add(remark);
      }
    }
    return rest;
  }

  private static boolean addFact(PartyBuilder party, String remark) {
    Matcher alias = WEAK_ALIAS.matcher(remark);
    if (alias.matches()) {
      AliasType type = party.vocabulary().aliasType(alias.group(1));
      party.name(Name.of(type, AliasQuality.WEAK, Names.parse(alias.group(2), party.type()), null));
      return true;
    }
    Optional<Feature> feature =
        FeatureLabels.starting(remark)
            .or(() -> newLabel(remark))
            .flatMap(
                label ->
                    feature(
                        label, StringUtils.stripStart(remark.substring(label.length()), " :-")));
    feature.ifPresent(found -> found.addTo(party));
    return feature.isPresent();
  }

  private static Optional<String> newLabel(String remark) {
    Matcher document = NEW_DOCUMENT.matcher(remark);
    return document.lookingAt() ? Optional.of(document.group(1)) : Optional.empty();
  }

  private static Optional<Feature> feature(String label, String value) {
    Matcher document = DOCUMENT.matcher(value);
    if (!FeatureLabels.meaning(label).orElse(FeatureLabels.Meaning.UNKNOWN).fact().equals("id")) {
      return Optional.of(Feature.of(label, Text.tidy(value)));
    } else if (!document.matches() || PROSE.matcher(document.group(1)).find()) {
      return Optional.empty();
    }
    Matcher issuer = COUNTRY.matcher(document.group(1));
    boolean named = issuer.matches() && Countries.named(issuer.group(2)).isPresent();
    return Optional.of(
        new Feature(
            label,
            named ? issuer.group(1) : document.group(1),
            named ? issuer.group(2) : null,
            document.group(2),
            document.group(3)));
  }

  /** The relationships that the simpler formats give only here. */
  private static List<Relationship> linkedTo(String remarks) {
    List<Relationship> links = new ArrayList<>();
    String marker = LINKED_TO + ":";
    for (int at = remarks.indexOf(marker); at >= 0; at = remarks.indexOf(marker, at + 1)) {
      int start = at + marker.length();
      String name = Text.tidy(remarks.substring(start, endOfName(remarks, start)));
      if (name != null) {
        links.add(new Relationship(LINKED_TO, name, null));
      }
    }
    return links;
  }

  /** A name may hold brackets of its own, inside those around the link. */
  private static int endOfName(String remarks, int start) {
    int depth = 0;
    for (int i = start; i < remarks.length(); i++) {
      char c = remarks.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth < 0 || (c == ';' && depth == 0)) {
        return i;
      }
    }
    return remarks.length();
  }
}
