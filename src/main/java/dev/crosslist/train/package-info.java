/**
 * Learns the name model from lists, labels and public name data. It starts at {@code NameTrainer}.
 */
@NullMarked
package dev.crosslist.train;

import org.jspecify.annotations.NullMarked;
