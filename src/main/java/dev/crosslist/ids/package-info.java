/** Finds identifiers in text, and tells their kinds, for the list readers and for screening. */
@NullMarked
package dev.crosslist.ids;

import org.jspecify.annotations.NullMarked;
