package dev.crosslist.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class RowProgressTest {
  @Test
  void givesTheRateAndTheTimeLeft() {
    Duration taken = Duration.ofSeconds(20);
    assertThat(RowProgress.line(400_000, 1_000_000, taken))
        .isEqualTo("  400,000 of 1,000,000 rows, 20,000 a second, about 30 s left");
    assertThat(RowProgress.line(400_000, 10_000_000, taken)).endsWith("about 8 min left");
    assertThat(RowProgress.line(400_000, RowProgress.UNKNOWN, taken))
        .isEqualTo("  400,000 rows, 20,000 a second");
  }
}
