/** Reads dates as people and spreadsheets write them, in lists, queries and customer files. */
@NullMarked
package dev.crosslist.dates;

import org.jspecify.annotations.NullMarked;
