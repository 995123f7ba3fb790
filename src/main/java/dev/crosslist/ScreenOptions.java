package dev.crosslist;

import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.settings.Configuration;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** How to screen. Immutable; each option is a flag of {@code screen-file}. */
public final class ScreenOptions {
  private static final String THRESHOLD = "alert-threshold";

  private final double alertThreshold;
  private final List<String> sources;

  private ScreenOptions(double alertThreshold, List<String> sources) {
    this.alertThreshold = alertThreshold;
    this.sources = sources;
  }

  /** All of the run's lists, at the name model's own threshold. */
  public static ScreenOptions defaults() {
    return new ScreenOptions(NameMatcher.ALERT_THRESHOLD, List.of());
  }

  /** The minimum score of an alert: above 0 and at most 1. */
  public ScreenOptions withAlertThreshold(double threshold) {
    return new ScreenOptions(threshold, sources);
  }

  /** The codes of the lists to screen against, or none for all. The run must have each. */
  public ScreenOptions withSources(List<String> codes) {
    return new ScreenOptions(alertThreshold, List.copyOf(codes));
  }

  SharedScreener screener(Location run) throws IOException {
    Configuration checked = Configuration.of("ScreenOptions", Map.of(THRESHOLD, alertThreshold));
    return new SharedScreener(run, sources, checked.fraction(THRESHOLD));
  }
}
