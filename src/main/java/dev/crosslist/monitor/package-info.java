/** {@code screen-file}: tracks alerts and analysts' decisions from run to run, in one folder. */
@NullMarked
package dev.crosslist.monitor;

import org.jspecify.annotations.NullMarked;
