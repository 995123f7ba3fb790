package dev.crosslist.engine.rows;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a record component in one binary column. For records that Spark SQL only carries: a party
 * has over 60 nested columns, for which every query would generate and compile code.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Serialized {}
