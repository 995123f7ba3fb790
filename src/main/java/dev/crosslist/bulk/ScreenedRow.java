package dev.crosslist.bulk;

import dev.crosslist.engine.rows.Serialized;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row that has hits, or that could not be screened in full.
 *
 * @param hits the best on each party, the discounted ones too, highest first
 * @param problem why the row was not screened in full
 */
public record ScreenedRow(
    long rowNumber,
    String customerKey,
    @Serialized Customer customer,
    List<HitRow> hits,
    @Nullable String problem) {}
