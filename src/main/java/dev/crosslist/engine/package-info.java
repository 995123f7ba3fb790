/** What the Spark packages share: caching, joins, serialisation and progress. */
@NullMarked
package dev.crosslist.engine;

import org.jspecify.annotations.NullMarked;
