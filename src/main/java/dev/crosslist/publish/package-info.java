/** Writes a run's tables and files, whole or not at all, and opens them again. */
@NullMarked
package dev.crosslist.publish;

import org.jspecify.annotations.NullMarked;
