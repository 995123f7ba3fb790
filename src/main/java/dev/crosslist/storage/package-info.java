/** Files and folders on any Hadoop file system. */
@NullMarked
package dev.crosslist.storage;

import org.jspecify.annotations.NullMarked;
