/** The records that pass between the steps of linking. */
@NullMarked
package dev.crosslist.link.pairs;

import org.jspecify.annotations.NullMarked;
