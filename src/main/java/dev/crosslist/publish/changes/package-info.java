/** What differs from the previous run. */
@NullMarked
package dev.crosslist.publish.changes;

import org.jspecify.annotations.NullMarked;
