package dev.crosslist.tabular;

import static dev.crosslist.screen.Participant.CUSTOMER;
import static dev.crosslist.tabular.ParticipantHeader.UNPREFIXED;

import dev.crosslist.party.IdKind;
import dev.crosslist.screen.Participant;
import dev.crosslist.tabular.FieldColumns.Column;
import dev.crosslist.tabular.Headers.Meaning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Groups a table's columns by the participant that they describe. For one use. */
final class ColumnGroups {
  /** Those of headers.txt that name the customer even in a table of its owners. */
  private static final Pattern OF_THE_CUSTOMER = Pattern.compile("(?i)cust|client|account|kunde");

  private final List<String> headers;
  private final Map<String, List<Column>> byRole = new LinkedHashMap<>();
  private final List<Integer> chosenPlaces = new ArrayList<>();
  private final Set<String> unknownRoles = new HashSet<>();

  /** A field with a chosen column takes no other of its participant. Chosen whole names are all. */
  ColumnGroups(List<String> headers, Map<Field, List<String>> chosen) {
    this.headers = headers;
    byRole.put(UNPREFIXED, new ArrayList<>());
    Set<String> settled = new HashSet<>();
    chosen.forEach(
        (field, names) -> {
          for (int place : FieldColumns.placesOf(names, headers)) {
            chosenPlaces.add(place);
            if (field != Field.KEY) {
              settled.add(addChosen(place, field).replace(CUSTOMER, UNPREFIXED) + field);
            }
          }
        });
    boolean partsChosen = Field.NAME_PARTS.stream().anyMatch(chosen::containsKey);
    for (int place = 0; place < headers.size(); place++) {
      ParticipantHeader header = recognised(headers.get(place)).orElse(null);
      Meaning meaning = header == null ? null : header.meaning();
      if (header == null || meaning == null || chosenPlaces.contains(place)) {
        continue;
      }
      Field field = meaning.field();
      boolean limited =
          chosen.containsKey(Field.NAME)
              && (field == Field.NAME || (field.isName() && !partsChosen));
      if (!limited && !settled.contains(header.role().replace(CUSTOMER, UNPREFIXED) + field)) {
        group(header.role()).add(new Column(place, headers.get(place), meaning));
        if (!header.knownRole()) {
          unknownRoles.add(header.role());
        }
      }
    }
  }

  /** {@code relatedRole} is that of the unprefixed columns where they are not the customer's. */
  List<RowLayout.Columns> participants(@Nullable String relatedRole) {
    List<Column> unprefixed = take(UNPREFIXED);
    List<Column> customer = take(CUSTOMER);
    byRole.entrySet().removeIf(group -> !isParticipant(group.getKey(), group.getValue(), customer));
    boolean statesRoles = unprefixed.stream().anyMatch(c -> is(Field.ROLE, c) && isChosen(c));
    boolean others = relatedRole != null || statesRoles;
    if (others) {
      move(unprefixed, customer, column -> OF_THE_CUSTOMER.matcher(column.header()).lookingAt());
    } else {
      unprefixed.removeIf(column -> is(Field.ROLE, column));
    }
    List<List<Column>> named = byRole.values().stream().filter(this::hasNames).toList();
    if (!hasNames(unprefixed) && (others || !hasNames(customer)) && !named.isEmpty()) {
      // In a table of owners, a bare "dob" is the owner's.
      move(
          unprefixed,
          named.get(0),
          column -> !column.meaning().field().isName() && (named.size() == 1 || isChosen(column)));
    } else if (!others && named.size() == 1) {
      move(unprefixed, named.get(0), column -> is(Field.STAKE, column));
    }
    List<RowLayout.Columns> participants = new ArrayList<>();
    if (others && hasNames(unprefixed)) {
      add(CUSTOMER, customer, false, participants);
      add(relatedRole == null ? CUSTOMER : relatedRole, unprefixed, true, participants);
    } else {
      customer.addAll(unprefixed);
      customer.removeIf(column -> is(Field.STAKE, column) || is(Field.ROLE, column));
      customer.sort(Comparator.comparing(this::order));
      add(CUSTOMER, customer, !others, participants);
    }
    byRole.forEach((role, columns) -> add(role, columns, false, participants));
    return participants;
  }

  /** The BIC of a participant that is no bank is that of its bank, which is screened apart. */
  private void add(
      String role, List<Column> columns, boolean required, List<RowLayout.Columns> participants) {
    List<Column> bank = new ArrayList<>();
    if (!role.equals(CUSTOMER) && !Participant.isBank(role)) {
      move(columns, bank, column -> column.meaning().idKind() == IdKind.SWIFT);
    }
    boolean named = hasNames(columns);
    if (!named) {
      columns.removeIf(column -> column.meaning().field().isName());
    }
    if (named || has(Field.ID_NUMBER, columns)) {
      participants.add(
          new RowLayout.Columns(role, FieldColumns.of(headers, columns), required && named));
    }
    if (!bank.isEmpty()) {
      participants.add(new RowLayout.Columns(role, FieldColumns.of(headers, bank), false));
    }
  }

  /**
   * An unknown prefix needs a name and more that only a party has. A chosen column that describes
   * nobody else goes to the customer.
   */
  private boolean isParticipant(String role, List<Column> columns, List<Column> customer) {
    if (unknownRoles.contains(role)) {
      return hasNames(columns)
          && !Headers.suggestsThing(role)
          && (has(Field.BIRTH_DATE, columns)
              || has(Field.STAKE, columns)
              || has(Field.COUNTRY, columns)
              || has(Field.LAST_NAME, columns)
              || has(Field.ID_NUMBER, columns));
    } else if (!hasNames(columns)) {
      move(columns, customer, column -> isChosen(column) && !is(Field.ID_NUMBER, column));
    }
    return true;
  }

  /** Gives the role that it went to. */
  private String addChosen(int place, Field field) {
    String text = headers.get(place);
    Optional<ParticipantHeader> header = recognised(text).filter(ParticipantHeader::knownRole);
    String role = header.map(ParticipantHeader::role).orElse(UNPREFIXED);
    Meaning meaning =
        header
            .map(ParticipantHeader::meaning)
            .filter(known -> known.field() == field)
            .orElse(Headers.meaning(text, field));
    group(role).add(new Column(place, text, meaning));
    return role;
  }

  private static Optional<ParticipantHeader> recognised(String header) {
    return Headers.meaning(header)
        .map(meaning -> new ParticipantHeader(UNPREFIXED, meaning, true))
        .or(() -> ParticipantHeader.of(header));
  }

  /** A lone first or last name is screened only at the user's word. */
  private boolean hasNames(List<Column> columns) {
    return has(Field.NAME, columns)
        || (has(Field.FIRST_NAME, columns) && has(Field.LAST_NAME, columns))
        || columns.stream().anyMatch(c -> c.meaning().field().isName() && isChosen(c));
  }

  /** As the flags have them, and then as the table does. */
  private int order(Column column) {
    return isChosen(column)
        ? chosenPlaces.indexOf(column.place())
        : chosenPlaces.size() + column.place();
  }

  private boolean isChosen(Column column) {
    return chosenPlaces.contains(column.place());
  }

  private List<Column> group(String role) {
    return byRole.computeIfAbsent(role, any -> new ArrayList<>());
  }

  private List<Column> take(String role) {
    List<Column> columns = group(role);
    byRole.remove(role);
    return columns;
  }

  private static boolean has(Field field, List<Column> columns) {
    return columns.stream().anyMatch(column -> is(field, column));
  }

  private static boolean is(Field field, Column column) {
    return column.meaning().field() == field;
  }

  private static void move(List<Column> from, List<Column> to, Predicate<Column> test) {
    to.addAll(from.stream().filter(test).toList());
    from.removeIf(test);
  }
}
