/** Immutable collections in primitive arrays, which are written and read without conversion. */
@NullMarked
package dev.crosslist.index.store;

import org.jspecify.annotations.NullMarked;
