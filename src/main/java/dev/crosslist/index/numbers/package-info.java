/** Finds parties by their passport, registration, IMO, wallet and other numbers. */
@NullMarked
package dev.crosslist.index.numbers;

import org.jspecify.annotations.NullMarked;
