/** The registry of sources, which alone knows every reader. */
@NullMarked
package dev.crosslist.lists.formats;

import org.jspecify.annotations.NullMarked;
