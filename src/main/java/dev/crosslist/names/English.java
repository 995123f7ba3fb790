package dev.crosslist.names;

import dev.crosslist.files.WordTable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The ordinary words of English, which seldom name anyone. */
public final class English {
  private static final Set<String> WORDS = new HashSet<>(1 << 17);

  static {
    for (List<String> row : WordTable.rows(English.class, "english.txt")) {
      for (String entry : row.get(0).split(" ", -1)) {
        String[] stemAndEndings = entry.split("/", -1);
        WORDS.add(stemAndEndings[0]);
        for (int i = 1; i < stemAndEndings.length; i++) {
          WORDS.add(stemAndEndings[0] + stemAndEndings[i]);
        }
      }
    }
  }

  private English() {}

  public static boolean has(String folded) {
    return WORDS.contains(folded);
  }
}
