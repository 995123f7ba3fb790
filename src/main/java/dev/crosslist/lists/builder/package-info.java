/** Makes a party of the facts that any reader hands in, in one vocabulary. */
@NullMarked
package dev.crosslist.lists.builder;

import org.jspecify.annotations.NullMarked;
