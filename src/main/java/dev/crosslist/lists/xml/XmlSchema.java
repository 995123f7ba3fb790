package dev.crosslist.lists.xml;

import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Declares the elements of a record for spark-xml. Every value is text, and parsed in Java. */
public final class XmlSchema {
  private XmlSchema() {}

  public static StructType texts(String... elements) {
    StructType type = new StructType();
    for (String element : elements) {
      type = type.add(element, DataTypes.StringType);
    }
    return type;
  }

  /** Text elements of which each may repeat. */
  public static StructType repeatedTexts(String... elements) {
    StructType type = new StructType();
    for (String element : elements) {
      type = type.add(element, DataTypes.createArrayType(DataTypes.StringType));
    }
    return type;
  }

  /** The same record, in which every element that holds others may repeat, at any depth. */
  public static StructType withRepeatedGroups(StructType record) {
    StructType type = new StructType();
    for (StructField field : record.fields()) {
      DataType declared = field.dataType();
      DataType item = declared instanceof ArrayType array ? array.elementType() : declared;
      type =
          type.add(
              field.name(),
              item instanceof StructType group
                  ? DataTypes.createArrayType(withRepeatedGroups(group))
                  : declared);
    }
    return type;
  }

  /** An element that holds any number of {@code item}. */
  public static StructType listOf(String item, DataType type) {
    return new StructType().add(item, DataTypes.createArrayType(type));
  }

  public static StructType listOf(String item) {
    return listOf(item, DataTypes.StringType);
  }
}
