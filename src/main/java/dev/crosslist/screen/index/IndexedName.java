package dev.crosslist.screen.index;

import dev.crosslist.names.ParsedName;

/**
 * A primary name or an alias, ready to compare.
 *
 * @param place 0 for the primary name
 */
public record IndexedName(
    IndexedParty owner, int place, boolean weak, ParsedName parsed, Letters letters) {}
