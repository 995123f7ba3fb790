/** Finds which entries of any number of lists are the same party. */
@NullMarked
package dev.crosslist.link;

import org.jspecify.annotations.NullMarked;
