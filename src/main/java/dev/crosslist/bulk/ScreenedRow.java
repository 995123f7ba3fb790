package dev.crosslist.bulk;

import dev.crosslist.engine.rows.Inline;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.tabular.RowLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row that has hits, or that could not be screened in full.
 *
 * @param basic the row as {@link RowLayout#basic} reads it. Null if that finds no names in the
 *     table
 * @param customer null in a payment, and in a row that only names an owner or a director
 * @param related whether the row belongs to the customer of another row
 * @param label what stands for the customer where the input has none with this key
 * @param hits the best for each participant and party, the discounted ones too, highest first
 * @param problem why the row was not screened in full
 */
public record ScreenedRow(
    long rowNumber,
    String customerKey,
    @Serialized @Nullable Customer basic,
    @Serialized @Nullable Customer customer,
    boolean related,
    String label,
    List<ParticipantHit> hits,
    @Nullable String problem) {

  /** A hit, and whose it is. */
  public record ParticipantHit(@Inline HitRow hit, @Serialized Matched participant) {}

  /**
   * The participant that gave a hit.
   *
   * @param title the role in a sentence, as in "creditor's bank"
   * @param basic whether the name or number that gave the hit is in the row's basic reading
   */
  public record Matched(String title, @Nullable String stake, Customer fields, boolean basic) {}
}
