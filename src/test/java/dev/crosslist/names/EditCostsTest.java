package dev.crosslist.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.names.EditCosts.Channel;
import dev.crosslist.names.EditCosts.Edit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EditCostsTest {
  private static final int LIMIT = 200;

  private final Random random = new Random(1);

  @Test
  void costsWhatThePlainRecurrenceCosts() {
    int withinLimit = 0;
    for (int model = 0; model < 20; model++) {
      List<Edit> edits = randomEdits();
      EditCosts costs = new EditCosts(edits);
      for (int pair = 0; pair < 50; pair++) {
        String a = text(7);
        String b = text(7);
        int expected = Math.min(LIMIT + 1, plainCost('^' + a + '$', '^' + b + '$', edits));

        assertThat(
                costs.between(costs.substringsOf(a), costs.substringsOf(b), Channel.PEOPLE, LIMIT))
            .as(a + " and " + b)
            .isEqualTo(expected);
        withinLimit += expected <= LIMIT ? 1 : 0;
      }
    }
    assertThat(withinLimit).isBetween(100, 900);
  }

  private List<Edit> randomEdits() {
    Map<Set<String>, Edit> byPair = new LinkedHashMap<>();
    while (byPair.size() < 60) {
      String one = text(EditCosts.MAX_SUBSTRING);
      String other = text(EditCosts.MAX_SUBSTRING);
      if (!one.equals(other)) {
        byPair.put(
            Set.of(one, other), new Edit(Channel.PEOPLE, one, other, 1 + random.nextInt(79)));
      }
    }
    return List.copyOf(byPair.values());
  }

  /** Cell (i, j) is the cost from the rest of a, after i letters, to the rest of b, after j. */
  private static int plainCost(String a, String b, List<Edit> edits) {
    int typo = EditCosts.TYPO_COST;
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = a.length(); i >= 0; i--) {
      for (int j = b.length(); j >= 0; j--) {
        if (i == a.length() || j == b.length()) {
          cost[i][j] = i == a.length() && j == b.length() ? 0 : LIMIT + 1;
          continue;
        }
        int best = cost[i + 1][j + 1] + (a.charAt(i) == b.charAt(j) ? 0 : typo);
        best = Math.min(best, typo + Math.min(cost[i + 1][j], cost[i][j + 1]));
        if (j + 1 < b.length() && a.startsWith("" + b.charAt(j + 1) + b.charAt(j), i)) {
          best = Math.min(best, typo + cost[i + 2][j + 2]);
        }
        for (Edit edit : edits) {
          for (List<String> sides :
              List.of(List.of(edit.one(), edit.other()), List.of(edit.other(), edit.one()))) {
            if (a.startsWith(sides.get(0), i) && b.startsWith(sides.get(1), j)) {
              best =
                  Math.min(
                      best,
                      edit.cost() + cost[i + sides.get(0).length()][j + sides.get(1).length()]);
            }
          }
        }
        cost[i][j] = best;
      }
    }
    return cost[0][0];
  }

  private String text(int maxLength) {
    StringBuilder text = new StringBuilder();
    random.ints(1 + random.nextInt(maxLength), 'a', 'e').forEach(text::appendCodePoint);
    return text.toString();
  }
}
