/** Finds the listed names that are worth comparing with a query. */
@NullMarked
package dev.crosslist.index.names;

import org.jspecify.annotations.NullMarked;
