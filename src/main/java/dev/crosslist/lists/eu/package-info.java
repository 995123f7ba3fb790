/** The reader for the EU's financial sanctions file. */
@NullMarked
package dev.crosslist.lists.eu;

import org.jspecify.annotations.NullMarked;
