package dev.crosslist.tabular;

import dev.crosslist.screen.Participant;
import dev.crosslist.tabular.Headers.Meaning;
import dev.crosslist.tabular.Headers.Use;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Whose column a header names, and which field. The role may stand before or after the field, and
 * its number anywhere: "ubo_1_dob", "UBO DOB 1" and "DOB of UBO 1" are the same. A role alone, as
 * in "director_2", is a name.
 *
 * @param role {@link #UNPREFIXED} where the header has none
 * @param meaning null where only the role is recognised
 * @param knownRole false for a prefix that is not in roles.txt, and so may be that of a thing
 */
record ParticipantHeader(String role, @Nullable Meaning meaning, boolean knownRole) {
  static final String UNPREFIXED = "";

  private static final Meaning NAME = new Meaning(Field.NAME, Use.PLAIN, null);
  private static final Pattern HINT =
      Pattern.compile("(?i)\\(.*\\)|\\[\\D*]|(?:\\W(?:dd|mm|yy|yyyy)){3}$");

  /** Brackets may hold the field, as in "Director (DOB)", or only a hint. */
  static Optional<ParticipantHeader> of(String header) {
    String text = header.replace("%", " pct ");
    Optional<ParticipantHeader> whole = parse(text);
    return whole
        .filter(parsed -> parsed.meaning != null)
        .or(() -> parse(HINT.matcher(text).replaceAll("")))
        .or(() -> whole);
  }

  private static Optional<ParticipantHeader> parse(String header) {
    List<String> all = Roles.words(header);
    List<String> words = all.stream().filter(word -> !StringUtils.isNumeric(word)).toList();
    String number = all.stream().filter(StringUtils::isNumeric).findFirst().orElse(null);
    Optional<Meaning> own = meaning(words);
    if (own.isPresent()) {
      return own.filter(meaning -> number == null || mayRepeat(meaning))
          .map(meaning -> new ParticipantHeader(UNPREFIXED, meaning, true));
    }
    Optional<ParticipantHeader> roleAlone = Optional.empty();
    for (int cut = words.size(); cut > 0; cut--) {
      List<String> rest = words.subList(cut, words.size());
      Optional<String> role = Roles.known(words.subList(0, cut)).map(r -> numbered(r, number));
      if (role.isPresent()) {
        Meaning meaning = rest.isEmpty() ? bare(role.get()) : meaning(rest).orElse(null);
        Optional<ParticipantHeader> parsed =
            Optional.of(new ParticipantHeader(role.get(), meaning, true));
        if (meaning != null) {
          return parsed;
        }
        roleAlone = roleAlone.or(() -> parsed);
      }
    }
    Optional<ParticipantHeader> fallback = roleAlone;
    return roleLast(words, number).or(() -> fallback).or(() -> otherPrefix(words, number));
  }

  private static Optional<ParticipantHeader> roleLast(List<String> words, @Nullable String number) {
    for (int cut = 1; cut < words.size(); cut++) {
      Optional<Meaning> meaning = meaning(words.subList(0, cut));
      int start = words.get(cut).equals("of") ? cut + 1 : cut;
      Optional<String> role = Roles.known(words.subList(start, words.size()));
      if (meaning.isPresent() && role.isPresent()) {
        return Optional.of(
            new ParticipantHeader(numbered(role.get(), number), meaning.get(), true));
      }
    }
    return Optional.empty();
  }

  private static Optional<ParticipantHeader> otherPrefix(
      List<String> words, @Nullable String number) {
    for (int cut = 1; cut < words.size(); cut++) {
      Optional<Meaning> meaning = meaning(words.subList(cut, words.size()));
      if (meaning.isPresent()) {
        String role = numbered(Roles.join(words.subList(0, cut)), number);
        return Optional.of(new ParticipantHeader(role, meaning.get(), false));
      }
    }
    return Optional.empty();
  }

  /** A column "Customer" holds a number as often as a name. */
  private static @Nullable Meaning bare(String role) {
    return role.equals(Participant.CUSTOMER) ? null : NAME;
  }

  /** "Alias 2" and "Passport 2" are the customer's. "Name 2" and "DOB 2" may be anyone's. */
  private static boolean mayRepeat(Meaning meaning) {
    return meaning.field() == Field.COUNTRY
        || meaning.field() == Field.ID_NUMBER
        || (meaning.field() == Field.NAME
            && meaning.use() != Use.PLAIN
            && meaning.use() != Use.NAME_OR_PART);
  }

  private static String numbered(String role, @Nullable String number) {
    return number == null || (role.equals(Participant.CUSTOMER) && number.equals("1"))
        ? role
        : role + "_" + number;
  }

  private static Optional<Meaning> meaning(List<String> words) {
    return Headers.meaningInCustomerFile(String.join("", words));
  }
}
