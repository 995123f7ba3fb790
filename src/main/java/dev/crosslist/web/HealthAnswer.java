package dev.crosslist.web;

import dev.crosslist.files.Text;
import dev.crosslist.snapshot.Edition;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer of {@code GET /health}. */
record HealthAnswer(
    String status,
    String table,
    Instant publishedAt,
    List<ListStatus> lists,
    @Nullable String warning) {

  static HealthAnswer of(LiveRun run) {
    Edition edition = run.current().edition();
    String warning =
        Text.join(
            "; ",
            Stream.concat(Stream.ofNullable(run.warning()), edition.staleWarnings().stream()));
    return new HealthAnswer(
        "ok", edition.table(), edition.startedAt(), ListStatus.of(edition), warning);
  }
}
