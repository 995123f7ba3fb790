package dev.crosslist.lists.eu;

import dev.crosslist.files.Text;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * A party's names. The EU marks none as primary, and lists the spellings of the Official Journal's
 * other languages beside the English one, in no fixed order.
 */
final class EuNames {
  /** {@code strong} is true on every name, and weakness is prose in its remark. */
  private static final Pattern WEAK = Pattern.compile("(?i)\\blow?[ -]?q\\w{3,6}y\\b|\\bweak\\b");

  private static final Pattern FORMER =
      Pattern.compile("(?i)^\\W*(?:f\\.?k\\.?a\\b|former(?:ly| name)|previously (?:known|listed))");

  /** English or unmarked before translations, then the oldest, which is the name first listed. */
  private static final Comparator<Element> ENGLISH_FIRST =
      Comparator.comparing(EuNames::isTranslation)
          .thenComparingLong(name -> NumberUtils.toLong(name.value("logicalId"), Long.MAX_VALUE));

  private EuNames() {}

  static void addAll(PartyBuilder party, List<Element> published) {
    List<Element> names =
        published.stream().filter(name -> text(name) != null).sorted(ENGLISH_FIRST).toList();
    Element primary =
        names.stream()
            .min(
                Comparator.comparing((Element name) -> !isLatin(name))
                    .thenComparing(name -> quality(name) == AliasQuality.WEAK)
                    .thenComparing(name -> remarkSays(FORMER, name)))
            .orElse(null);
    Set<@Nullable String> seen = new HashSet<>();
    if (primary != null) {
      seen.add(text(primary));
      add(party, primary, AliasType.PRIMARY);
    }
    for (Element name : names) {
      if (seen.add(text(name))) {
        add(
            party,
            name,
            remarkSays(FORMER, name) ? AliasType.FORMERLY_KNOWN_AS : AliasType.ALSO_KNOWN_AS);
      }
    }
    for (Element name : published) {
      party.gender("?".equals(name.value("gender")) ? null : name.value("gender"));
      party.title(name.value("title"));
      party.detail(Detail.POSITION, name.value("function"));
    }
  }

  private static void add(PartyBuilder party, Element name, AliasType type) {
    List<NamePart> parts = parts(name);
    Name divided = Name.of(type, quality(name), parts, null);
    if (party.type() == PartyType.INDIVIDUAL && divided.fullName().equals(text(name))) {
      party.name(divided);
    } else {
      party.nameField(type, quality(name), text(name));
    }
  }

  private static List<NamePart> parts(Element name) {
    List<NamePart> parts = new ArrayList<>();
    BiConsumer<String, String> add =
        (type, attribute) ->
            Optional.ofNullable(name.value(attribute))
                .ifPresent(part -> parts.add(NamePart.of(type, part)));
    add.accept(NamePart.FIRST, "firstName");
    add.accept(NamePart.MIDDLE, "middleName");
    add.accept(NamePart.LAST, "lastName");
    return parts;
  }

  private static @Nullable String text(Element name) {
    String whole = name.value("wholeName");
    return whole != null ? whole : Text.join(" ", parts(name).stream().map(NamePart::partValue));
  }

  private static AliasQuality quality(Element name) {
    return "false".equals(name.value("strong")) || remarkSays(WEAK, name)
        ? AliasQuality.WEAK
        : AliasQuality.STRONG;
  }

  private static boolean remarkSays(Pattern words, Element name) {
    return name.texts("remark").stream().anyMatch(remark -> words.matcher(remark).find());
  }

  private static boolean isTranslation(Element name) {
    String language = name.value("nameLanguage");
    return language != null && !language.equalsIgnoreCase("EN");
  }

  private static boolean isLatin(Element name) {
    return NamePart.isLatin(Objects.toString(text(name), ""));
  }
}
