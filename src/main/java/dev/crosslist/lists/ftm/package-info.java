/** The reader of FollowTheMoney JSON lines, such as the lists that OpenSanctions publishes. */
@NullMarked
package dev.crosslist.lists.ftm;

import org.jspecify.annotations.NullMarked;
