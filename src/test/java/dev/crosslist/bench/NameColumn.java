package dev.crosslist.bench;

import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Archives;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.screen.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the column {@code name} of a CSV file. */
final class NameColumn {
  private NameColumn() {}

  static List<String> read(Path file) throws IOException {
    return queries(file).stream().map(Query::name).toList();
  }

  /** With the column {@code birth_date} too, where a row has a readable one. */
  static List<Query> queries(Path file) throws IOException {
    Input input = new Input(file.toString(), () -> Files.newInputStream(file));
    List<Query> queries = new ArrayList<>();
    try (Table rows = Table.open(Archives.unpack(input).get(0), List.of("name"))) {
      for (TableRow row = rows.next(); row != null; row = rows.next()) {
        String name = Objects.toString(row.get("name"), "");
        String born = Objects.toString(row.get("birth_date"), "");
        if (name.codePoints().anyMatch(Character::isLetterOrDigit)) {
          born = WrittenDates.birthDate(born).isPresent() ? born : "";
          queries.add(Query.parse(Map.of("name", name, "birth_date", born)::get));
        }
      }
    }
    return queries;
  }
}
