/** Blocking: finds the pairs that are worth comparing. */
@NullMarked
package dev.crosslist.link.blocking;

import org.jspecify.annotations.NullMarked;
