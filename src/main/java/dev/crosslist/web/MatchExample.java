package dev.crosslist.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.ftm.FtmEntity;
import dev.crosslist.ftm.FtmNames;
import dev.crosslist.ftm.FtmNumbers;
import dev.crosslist.ftm.PartyReader;
import dev.crosslist.ftm.PartySchema;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Qualifiers;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One query of a match request, which is an example entity, as the screening queries that it means.
 *
 * @param type null where the schema leaves it open
 * @param warnings about values that could not be used
 */
record MatchExample(
    FtmEntity entity, @Nullable PartyType type, List<Query> queries, List<String> warnings) {
  /** These find parties of any type: a wallet finds its holder. */
  private static final Set<String> OTHER_SCHEMATA = Set.of("Thing", "CryptoWallet");

  /** Each name is screened with each birth date, so this also bounds the work of building them. */
  static final int MAX_SEARCHES = 2000;

  /**
   * An example with one name, date and number is exactly one query of {@code GET /screen}.
   *
   * @throws BadInputException if it cannot be screened
   */
  static MatchExample of(JsonNode json, Scope scope) {
    FtmEntity entity = FtmEntity.of(json);
    Optional<PartySchema> schema = PartySchema.of(entity);
    if (schema.isEmpty() && !OTHER_SCHEMATA.contains(entity.schema())) {
      throw new BadInputException(
          "the schema " + StringUtils.abbreviate(entity.schema(), 40) + " cannot be matched");
    }
    PartyType type = schema.flatMap(PartySchema::type).orElse(null);
    PartyType readAs = requireNonNullElse(type, PartyType.ENTITY);
    List<String> warnings = new ArrayList<>();
    Party party =
        PartyReader.read(entity, readAs, "", (kind, value) -> warnings.add(kind + ": " + value));
    List<String> names =
        FtmNames.of(entity, readAs).stream()
            .filter(name -> !name.isWeak())
            .map(Name::fullName)
            .toList();
    List<Identifier> numbers =
        party.idDocuments().stream()
            .filter(id -> id.idType() != IdKind.SHARED_CODE)
            .filter(id -> id.idNumber().codePoints().anyMatch(Character::isLetterOrDigit))
            .toList();
    if (names.isEmpty() && numbers.isEmpty()) {
      throw new BadInputException("it has no name and no number");
    }
    List<Qualifiers> dates = qualifiers(party, type);
    if ((long) names.size() * dates.size() + numbers.size() > MAX_SEARCHES) {
      throw new BadInputException("it needs over " + MAX_SEARCHES + " searches");
    }

    List<Query> queries = new ArrayList<>();
    for (String name : names) {
      dates.forEach(
          date -> queries.add(query(name, numbers.isEmpty() ? null : numbers.get(0), date, scope)));
    }
    for (Identifier number :
        numbers.subList(Math.min(numbers.size(), names.isEmpty() ? 0 : 1), numbers.size())) {
      queries.add(query(names.isEmpty() ? null : names.get(0), number, dates.get(0), scope));
    }
    queries.forEach(query -> warnings.addAll(query.warnings()));
    return new MatchExample(entity, type, queries, warnings.stream().distinct().toList());
  }

  /** One for each birth date, or one without. */
  private static List<Qualifiers> qualifiers(Party party, @Nullable PartyType type) {
    List<String> countries = Qualifiers.countries(party).stream().distinct().toList();
    List<Qualifiers> dated =
        party.birthDates().stream()
            .flatMap(date -> DateSpan.parse(date.iso()).stream())
            .map(born -> Qualifiers.of(type, born, countries, null))
            .toList();
    return dated.isEmpty() ? List.of(Qualifiers.of(type, null, countries, null)) : dated;
  }

  private static Query query(
      @Nullable String name, @Nullable Identifier number, Qualifiers qualifiers, Scope scope) {
    boolean ofKnownKind = number != null && !FtmNumbers.ANY.equals(number.asPublished());
    return new Query(
        name,
        number == null ? null : number.idNumber(),
        qualifiers.withIdKind(number != null && ofKnownKind ? number.idType() : null),
        scope,
        Query.DEFAULT_THRESHOLD,
        Query.MAX_LIMIT);
  }
}
