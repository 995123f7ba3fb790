/** The reader for Australia's consolidated list. */
@NullMarked
package dev.crosslist.lists.australia;

import org.jspecify.annotations.NullMarked;
