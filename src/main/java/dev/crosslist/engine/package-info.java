/** What the Spark packages share: caching, threads, single-file output and progress. */
@NullMarked
package dev.crosslist.engine;

import org.jspecify.annotations.NullMarked;
