/** The reader for Canada's autonomous sanctions list. */
@NullMarked
package dev.crosslist.lists.canada;

import org.jspecify.annotations.NullMarked;
