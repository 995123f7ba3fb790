/** Replaces the files in a folder atomically, one run at a time. */
@NullMarked
package dev.crosslist.publish.folder;

import org.jspecify.annotations.NullMarked;
