/** The tables' names and formats, and the rows that only publishing needs. */
@NullMarked
package dev.crosslist.publish.tables;

import org.jspecify.annotations.NullMarked;
