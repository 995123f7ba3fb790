/** What the Spark packages share: caching, serialisation and progress. */
@NullMarked
package dev.crosslist.engine;

import org.jspecify.annotations.NullMarked;
