/** The one codec between records and Spark's rows. */
@NullMarked
package dev.crosslist.engine.rows;

import org.jspecify.annotations.NullMarked;
