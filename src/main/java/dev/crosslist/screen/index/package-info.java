/**
 * Finds the listed names that are worth comparing with a query's. It starts at {@code NameIndex}.
 */
@NullMarked
package dev.crosslist.screen.index;

import org.jspecify.annotations.NullMarked;
