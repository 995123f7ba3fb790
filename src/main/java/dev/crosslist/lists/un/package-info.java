/** The reader for the UN Security Council's consolidated list. */
@NullMarked
package dev.crosslist.lists.un;

import org.jspecify.annotations.NullMarked;
