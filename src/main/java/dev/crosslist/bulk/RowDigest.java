package dev.crosslist.bulk;

/**
 * What a later run needs to know of one row, to tell whether to screen it again.
 *
 * @param customerKey the row's key, or else {@link #UNKEYED} and a digest of its {@link Customer}
 * @param digest of the row's queries. Equal digests give equal hits on equal lists
 * @param complete whether the row can be screened in full
 * @param candidate whether a query of the row passed the caller's filter
 * @param batchId with {@code index}, finds the row again within this run
 */
public record RowDigest(
    String customerKey, long digest, boolean complete, boolean candidate, long batchId, int index) {
  public static final String UNKEYED = "sha256:";
}
