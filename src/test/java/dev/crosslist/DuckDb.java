package dev.crosslist;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** A reader and writer of Parquet that shares no code with Spark. */
public final class DuckDb {
  private DuckDb() {}

  /** Each row as its cells between bars. Paths in the query are relative to the folder. */
  public static List<String> query(Path folder, String sql) throws SQLException {
    try (Connection db = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = db.createStatement()) {
      statement.execute("SET autoinstall_known_extensions = false");
      statement.execute("SET file_search_path = '" + folder + "'");
      List<String> rows = new ArrayList<>();
      if (!statement.execute(sql)) {
        return rows;
      }
      try (ResultSet result = statement.getResultSet()) {
        while (result.next()) {
          List<String> cells = new ArrayList<>();
          for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
            cells.add(result.getString(i));
          }
          rows.add(String.join("|", cells));
        }
      }
      return rows;
    }
  }
}
