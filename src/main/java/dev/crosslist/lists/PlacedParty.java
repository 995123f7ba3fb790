package dev.crosslist.lists;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Inline;

/**
 * A party as its format hands it over.
 *
 * @param position rises through the file, and orders parties that share an id
 */
public record PlacedParty(@Inline PartyRecord record, long position) {}
