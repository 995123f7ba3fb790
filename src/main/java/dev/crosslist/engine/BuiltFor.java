package dev.crosslist.engine;

/** What this jar was compiled against. The class in src/main/spark4 replaces it under -Pspark4. */
final class BuiltFor {
  static final String SPARK = "3.5";
  static final String SCALA = "2.12";

  private BuiltFor() {}
}
