package dev.crosslist.lists.xml;

import java.util.Set;
import org.apache.spark.sql.types.StructType;

/**
 * The elements of an {@link XmlFormat}.
 *
 * @param schema a record's elements, all of them text, as spark-xml reads them
 * @param unread elements that are known but say nothing new. They are kept from spark-xml, whose
 *     time for an element grows with the square of its fields.
 */
public record XmlLayout(
    String rootTag, String headerTag, String recordTag, StructType schema, Set<String> unread) {}
