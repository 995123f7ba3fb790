/**
 * The index that a run publishes for screening: its parties by name, number, birth date and entity.
 */
@NullMarked
package dev.crosslist.index;

import org.jspecify.annotations.NullMarked;
