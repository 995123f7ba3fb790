/** A user's own table of parties, with the columns of a customer file plus an id and aliases. */
@NullMarked
package dev.crosslist.lists.watchlist;

import org.jspecify.annotations.NullMarked;
