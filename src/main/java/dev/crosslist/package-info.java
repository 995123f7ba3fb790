/**
 * The public Java API: reads, links and screens from a notebook or another job. It starts at {@link
 * dev.crosslist.Crosslist}. Every package below this one is internal.
 */
@NullMarked
package dev.crosslist;

import org.jspecify.annotations.NullMarked;
