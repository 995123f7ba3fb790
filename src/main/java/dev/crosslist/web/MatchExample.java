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
import java.util.LinkedHashSet;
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

  /** For one example, and for a whole batch. */
  static final int MAX_SEARCHES = 2000;

  /** Reading an entity takes time that is quadratic in its properties. */
  private static final int MAX_VALUES = 5000;

  /**
   * An example with one name, date and number is exactly one query of {@code GET /screen}.
   *
   * @throws BadInputException if it cannot be screened
   */
  static MatchExample of(JsonNode json, Scope scope) {
    FtmEntity entity = RequestEntity.read(json, MAX_VALUES);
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

    // Every name with every date and the first number, then every number with the first of each.
    Set<Query> queries = new LinkedHashSet<>();
    String firstName = names.isEmpty() ? null : names.get(0);
    Identifier firstNumber = numbers.isEmpty() ? null : numbers.get(0);
    for (String name : names) {
      dates.forEach(date -> queries.add(query(name, firstNumber, date, scope)));
    }
    numbers.forEach(number -> queries.add(query(firstName, number, dates.get(0), scope)));

    // A misspelt property, such as "aliases", is read as a detail.
    entity.properties().stream()
        .filter(property -> !party.details(property).isEmpty())
        .forEach(property -> warnings.add(property + " has no effect"));
    if (!json.path("filters").isEmpty()) {
      warnings.add("filters has no effect");
    }
    queries.forEach(query -> warnings.addAll(query.warnings()));
    return new MatchExample(
        entity, type, List.copyOf(queries), warnings.stream().distinct().toList());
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
    IdKind kind =
        number == null || FtmNumbers.ANY.equals(number.asPublished()) ? null : number.idType();
    return new Query(
        name,
        number == null ? null : number.idNumber(),
        qualifiers.withIdKind(kind),
        scope,
        Query.DEFAULT_THRESHOLD,
        Query.MAX_LIMIT);
  }
}
