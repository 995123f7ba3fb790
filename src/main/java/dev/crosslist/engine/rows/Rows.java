package dev.crosslist.engine.rows;

import org.apache.spark.sql.RowFactory;

/** Keeps Scala's collections, which differ between its versions, out of the code. */
public final class Rows {
  private Rows() {}

  /** A row's value with an array as a Java list, and anything else as it is. */
  public static Object java(Object value) {
    return value instanceof scala.collection.Seq<?> ? RowFactory.create(value).getList(0) : value;
  }
}
