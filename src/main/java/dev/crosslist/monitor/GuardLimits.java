package dev.crosslist.monitor;

import dev.crosslist.settings.Configuration;

/**
 * How much an input may lose from one run to the next.
 *
 * @param maxShrink the share of its rows, or of its customers
 * @param fewCustomers a loss of up to this many is allowed whatever its share, unless it is half of
 *     the input
 * @param force whether a violation of any guard is only a warning
 */
public record GuardLimits(double maxShrink, int fewCustomers, boolean force) {
  public static GuardLimits of(Configuration config, boolean force) {
    return new GuardLimits(
        config.share("screen-file.guards.max-shrink"),
        config.count("screen-file.guards.few-customers"),
        force);
  }

  boolean exceedsShare(long lost, long before) {
    return lost > maxShrink * before;
  }

  /** One of two customers may leave, so "half" takes at least two. */
  boolean forbids(long lost, long before) {
    return exceedsShare(lost, before) && (lost > fewCustomers || (lost > 1 && 2 * lost >= before));
  }
}
