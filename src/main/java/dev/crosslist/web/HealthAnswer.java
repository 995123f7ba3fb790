package dev.crosslist.web;

import dev.crosslist.files.Text;
import dev.crosslist.snapshot.Edition;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code GET /health}. Only a trusted caller is told where the data are stored.
 *
 * @param table null for any other
 */
record HealthAnswer(
    String status,
    @Nullable String table,
    Instant publishedAt,
    List<ListStatus> lists,
    @Nullable String warning) {

  static HealthAnswer of(LiveRun run, boolean trusted) {
    Edition edition = run.current().edition();
    Stream<String> reload =
        Stream.ofNullable(run.failure())
            .map(failure -> trusted ? failure.warning() : failure.withoutPaths());
    String warning = Text.join("; ", Stream.concat(reload, edition.staleWarnings().stream()));
    return new HealthAnswer(
        "ok",
        trusted ? edition.table() : null,
        edition.startedAt(),
        ListStatus.of(edition),
        warning);
  }
}
