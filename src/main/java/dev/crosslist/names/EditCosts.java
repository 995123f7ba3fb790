package dev.crosslist.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A learned edit distance between words, after Brill and Moore (2000). An edit replaces one short
 * substring by another, such as "tj$" by "ch$", and costs minus the logarithm of its probability.
 * Costs are symmetric, and in tenths of a nat.
 */
public final class EditCosts {
  public static final int MAX_SUBSTRING = 4;

  /** Of a wrong, missing or swapped letter that no edit explains: 1 word in 10, in 300 ways. */
  public static final int TYPO_COST = 80;

  private static final int MAX_WORD = 40;
  private static final String SYMBOLS =
      "^$abcdefghijklmnopqrstuvwxyz0123456789" + DamagedLetters.LOST;
  private static final int[] SYMBOL_OF = new int[128];

  static {
    Arrays.setAll(SYMBOL_OF, c -> Math.max(0, SYMBOLS.indexOf(c)));
  }

  /** The kinds of word pair that have costs of their own. */
  public enum Channel {
    PEOPLE,
    THINGS,
    /** One word is from a script that leaves out short vowels. */
    UNVOWELLED
  }

  /** In the substrings, ^ and $ mark the ends of a word. */
  public record Edit(Channel channel, String one, String other, int cost) {}

  private final List<Edit> edits;

  /** A trie of the substrings: each node's child for each symbol. Node 0 is the root. */
  private final short[] trie;

  /** One for each channel. */
  private final CostMatrix[] matrices = new CostMatrix[Channel.values().length];

  /**
   * The sparse matrix of costs between trie nodes, packed by row displacement (Tarjan and Yao,
   * 1979): the rows overlap in one array, each at an offset where its cells are free. A look-up is
   * one read.
   */
  private static final class CostMatrix {
    private static final int NO_EDIT = 0xFF;

    /** For each row its offset, then a byte for its least cost. */
    final int[] rows;

    /** For each cell the row that owns it, then a byte for the cost. */
    final int[] cells;

    CostMatrix(Map<Integer, Map<Integer, Integer>> costs, int nodes) {
      this.rows = new int[nodes];
      Arrays.fill(rows, NO_EDIT);
      BitSet taken = new BitSet();
      costs.forEach(
          (from, row) -> {
            int[] columns = row.keySet().stream().mapToInt(Integer::intValue).toArray();
            int offset = firstFit(columns, taken);
            Arrays.stream(columns).forEach(to -> taken.set(offset + to));
            rows[from] = offset << Byte.SIZE | Collections.min(row.values());
          });
      this.cells = new int[taken.length() + nodes];
      costs.forEach(
          (from, row) ->
              row.forEach(
                  (to, cost) -> cells[(rows[from] >>> Byte.SIZE) + to] = from << Byte.SIZE | cost));
    }

    private static int firstFit(int[] columns, BitSet taken) {
      int offset = 0;
      int fitting = 0;
      while (fitting < columns.length) {
        int free = taken.nextClearBit(offset + columns[fitting]) - columns[fitting];
        fitting = free == offset ? fitting + 1 : 0;
        offset = free;
      }
      return offset;
    }
  }

  public EditCosts(List<Edit> edits) {
    Map<String, Integer> numbers = new LinkedHashMap<>(Map.of("", 0));
    for (Edit edit : edits) {
      for (String substring : List.of(edit.one, edit.other)) {
        for (int end = 1; end <= substring.length(); end++) {
          numbers.putIfAbsent(substring.substring(0, end), numbers.size());
        }
      }
    }
    this.edits = List.copyOf(edits);
    int nodes = numbers.size();
    this.trie = new short[nodes * SYMBOLS.length()];
    numbers.forEach(
        (substring, node) -> {
          int last = substring.length() - 1;
          if (last >= 0) {
            int parent = numbers.getOrDefault(substring.substring(0, last), 0);
            trie[parent * SYMBOLS.length() + SYMBOL_OF[substring.charAt(last)]] = node.shortValue();
          }
        });
    for (Channel channel : Channel.values()) {
      Map<Integer, Map<Integer, Integer>> costs = new TreeMap<>();
      for (Edit edit : edits) {
        if (edit.channel == channel) {
          int one = numbers.getOrDefault(edit.one, 0);
          int other = numbers.getOrDefault(edit.other, 0);
          costs.computeIfAbsent(one, row -> new HashMap<>()).put(other, edit.cost);
          costs.computeIfAbsent(other, row -> new HashMap<>()).put(one, edit.cost);
        }
      }
      matrices[channel.ordinal()] = new CostMatrix(costs, nodes);
    }
  }

  /**
   * For each place in "^word$", its character, then the trie's nodes for the substrings of each
   * length that start there, or 0.
   */
  short[] substringsOf(String word) {
    if (word.length() > MAX_WORD) {
      return new short[0];
    }
    String marked = '^' + word + '$';
    short[] substrings = new short[marked.length() * (MAX_SUBSTRING + 1)];
    for (int start = 0; start < marked.length(); start++) {
      int at = start * (MAX_SUBSTRING + 1);
      substrings[at] = (short) marked.charAt(start);
      short node = 0;
      for (int end = start; end < Math.min(marked.length(), start + MAX_SUBSTRING); end++) {
        node = trie[node * SYMBOLS.length() + SYMBOL_OF[marked.charAt(end)]];
        if (node == 0) {
          break;
        }
        substrings[++at] = node;
      }
    }
    return substrings;
  }

  /** The cost of the cheapest edits from one word to the other, or some value above the limit. */
  int between(short[] a, short[] b, Channel channel, int limit) {
    int step = MAX_SUBSTRING + 1;
    int height = a.length / step;
    int width = b.length / step;
    if (height == 0 || width == 0) {
      return limit + 1;
    }
    int[] rows = matrices[channel.ordinal()].rows;
    int[] cells = matrices[channel.ordinal()].cells;
    // Each cell holds what is left of the limit, plus 1, so that a new array is all unreached.
    int row = width + 1;
    short[] left = new short[(height + 1) * row];
    left[0] = (short) (limit + 1);
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        int cell = i * row + j;
        int budget = left[cell];
        if (budget == 0) {
          continue;
        }
        int x = i * step;
        int y = j * step;
        raise(left, cell + row + 1, a[x] == b[y] ? budget : budget - TYPO_COST);
        if (a[x] == DamagedLetters.LOST || b[y] == DamagedLetters.LOST) {
          raise(left, cell + row + 1, budget);
          raise(left, a[x] == DamagedLetters.LOST ? cell + row : cell + 1, budget);
        }
        if (budget > TYPO_COST) {
          raise(left, cell + row, budget - TYPO_COST);
          raise(left, cell + 1, budget - TYPO_COST);
          if (i + 1 < height && j + 1 < width && a[x] == b[y + step] && a[x + step] == b[y]) {
            raise(left, cell + 2 * row + 2, budget - TYPO_COST);
          }
        }
        for (int m = 1; m < step && a[x + m] != 0; m++) {
          int from = a[x + m];
          int offset = rows[from] >>> Byte.SIZE;
          boolean affordable = (rows[from] & 0xFF) < budget;
          for (int n = 1; affordable && n < step && b[y + n] != 0; n++) {
            int edit = cells[offset + b[y + n]];
            if (edit >>> Byte.SIZE == from) {
              raise(left, cell + m * row + n, budget - (edit & 0xFF));
            }
          }
        }
      }
    }
    return limit + 1 - left[height * row + width];
  }

  private static void raise(short[] cells, int cell, int value) {
    if (value > cells[cell]) {
      cells[cell] = (short) value;
    }
  }

  static EditCosts parse(List<String[]> rows) {
    List<Edit> edits = new ArrayList<>(rows.size());
    for (String[] row : rows) {
      Channel channel = Channel.valueOf(row[0].toUpperCase(Locale.ROOT));
      for (int i = 2; i < row.length; i += 2) {
        edits.add(new Edit(channel, row[1], row[i], Integer.parseInt(row[i + 1])));
      }
    }
    return new EditCosts(edits);
  }

  String text() {
    StringBuilder text =
        new StringBuilder("# A substring, then each replacement and its cost in tenths of a nat.");
    String line = "";
    for (Edit edit : edits) {
      String start = edit.channel.name().toLowerCase(Locale.ROOT) + " " + edit.one;
      text.append(start.equals(line) ? "" : "\n" + start)
          .append(" " + edit.other + " " + edit.cost);
      line = start;
    }
    return text.append('\n').toString();
  }
}
