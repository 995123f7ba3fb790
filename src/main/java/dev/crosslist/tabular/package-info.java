/** A user's table of parties, be it customers or a watchlist: its files, header and columns. */
@NullMarked
package dev.crosslist.tabular;

import org.jspecify.annotations.NullMarked;
