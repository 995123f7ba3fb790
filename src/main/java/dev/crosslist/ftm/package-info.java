/** Parties as FollowTheMoney entities, and back. FollowTheMoney is the field's exchange format. */
@NullMarked
package dev.crosslist.ftm;

import org.jspecify.annotations.NullMarked;
