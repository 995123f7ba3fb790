package dev.crosslist.tabular;

import dev.crosslist.files.BadInputException;
import dev.crosslist.screen.Participant;
import dev.crosslist.tabular.FieldColumns.Column;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The participants that the rows of a customer table describe, and the columns of each.
 *
 * @param basic the table read by headers.txt alone, as if all were the customer's. That is how
 *     release 71dc47b read it, so what that release stored is compared with this reading
 * @param hasBasicNames whether that reading finds any names
 * @param participants the customer first, if the table has one
 * @param related whether rows belong, by their keys, to the customers of other rows
 */
public record RowLayout(
    FieldColumns basic, boolean hasBasicNames, List<Columns> participants, boolean related)
    implements Serializable {
  /**
   * One participant's columns.
   *
   * @param role holds unless a row states another
   * @param required whether a row in which it has no name is not screened in full
   */
  public record Columns(String role, FieldColumns fields, boolean required)
      implements Serializable {}

  /** As {@link #find}, but refuses a table without names, or without a column that was chosen. */
  public static RowLayout of(String file, List<String> headers, Map<Field, List<String>> chosen) {
    FieldColumns.requireChosen(file, headers, chosen);
    RowLayout layout = find(headers, chosen);
    if (!layout.hasNames()) {
      throw new BadInputException(
          file, FieldColumns.lacksNames(headers, InputTable.Purpose.SCREENING));
    }
    layout.basic.requireDistinctHeaders(file);
    return layout;
  }

  /** {@code chosen} has the columns that the user named. */
  public static RowLayout find(List<String> headers, Map<Field, List<String>> chosen) {
    return find(headers, chosen, null);
  }

  /**
   * The layouts of an input's tables, with those marked that list the owners or directors of the
   * customers in another. Such a table has the key, and either a role for its name, a column of
   * roles or stakes, or no name of a customer.
   *
   * @param names of the sheets, or of the files without their endings
   */
  public static List<RowLayout> relate(
      List<RowLayout> layouts, List<String> names, Map<Field, List<String>> chosen) {
    List<RowLayout> all = new ArrayList<>();
    for (RowLayout layout : layouts) {
      List<String> headers = layout.headers();
      all.add(
          layout
              .roleAsRelated(names.get(all.size()))
              .map(role -> find(headers, chosen, role))
              .orElse(layout));
    }
    return all.stream().allMatch(RowLayout::related) ? layouts : all;
  }

  public List<String> headers() {
    return basic.headers();
  }

  public boolean hasNames() {
    return participants.stream().anyMatch(each -> each.fields.hasAnyName());
  }

  public boolean hasKey() {
    return basic.has(Field.KEY);
  }

  public @Nullable String key(Row row) {
    return basic.value(Field.KEY, row);
  }

  /** Whether the customer, with the columns of {@link #basic}, is the only participant. */
  public boolean isBasic() {
    return hasBasicNames
        && participants.size() == 1
        && participants.get(0).role.equals(Participant.CUSTOMER)
        && participants.get(0).fields.equals(basic.without(Field.KEY));
  }

  /** The columns of all participants, and the key. */
  public List<Column> used() {
    return Stream.concat(
            participants.stream().flatMap(each -> each.fields.used().stream()),
            basic.of(Field.KEY).stream())
        .toList();
  }

  /** The places of the table's other columns. */
  public List<Integer> unused() {
    Set<Integer> used = used().stream().map(Column::place).collect(Collectors.toSet());
    return IntStream.range(0, headers().size())
        .filter(place -> !headers().get(place).isEmpty() && !used.contains(place))
        .boxed()
        .toList();
  }

  private static RowLayout find(
      List<String> headers, Map<Field, List<String>> chosen, @Nullable String relatedRole) {
    FieldColumns basic = FieldColumns.find(headers, chosen);
    return new RowLayout(
        basic,
        basic.hasNames(chosen),
        new ColumnGroups(headers, FieldColumns.among(headers, chosen)).participants(relatedRole),
        relatedRole != null || basic.has(Field.ROLE));
  }

  private Optional<String> roleAsRelated(String table) {
    Optional<String> named = Roles.ofTable(table);
    if (named.isPresent()) {
      return named.filter(role -> !role.equals(Participant.CUSTOMER));
    }
    Set<Field> unprefixed =
        headers().stream()
            .flatMap(header -> Headers.meaningInCustomerFile(header).stream())
            .map(Headers.Meaning::field)
            .collect(Collectors.toSet());
    if (unprefixed.contains(Field.STAKE) || basic.has(Field.STAKE)) {
      return Optional.of("owner");
    } else if (unprefixed.contains(Field.ROLE) || basic.has(Field.ROLE)) {
      return Optional.of("related_party");
    }
    boolean namesCustomers =
        participants.stream()
            .filter(each -> each.role.equals(Participant.CUSTOMER))
            .anyMatch(each -> each.fields.hasMainName());
    return namesCustomers ? Optional.empty() : Optional.of(Participant.CUSTOMER);
  }
}
