/** The reader for the US Consolidated Screening List. */
@NullMarked
package dev.crosslist.lists.csl;

import org.jspecify.annotations.NullMarked;
