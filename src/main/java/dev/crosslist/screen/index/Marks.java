package dev.crosslist.screen.index;

/** The marks that one query leaves on the names of an index. Cleared and used again. */
final class Marks {
  private final long[] byName;
  private final int[] marked;
  private int count;

  Marks(int names) {
    this.byName = new long[names];
    this.marked = new int[names + 1];
  }

  void add(int name, long marks) {
    long before = byName[name];
    marked[count] = name;
    count += before == 0 ? 1 : 0;
    byName[name] = before | marks;
  }

  int count() {
    return count;
  }

  /** The number of the nth name that has marks. */
  int name(int nth) {
    return marked[nth];
  }

  long of(int name) {
    return byName[name];
  }

  void clear() {
    while (count > 0) {
      byName[marked[--count]] = 0;
    }
  }
}
