package dev.crosslist.fetch;

import dev.crosslist.storage.Location;
import dev.crosslist.storage.Pause;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Downloads lists into the archive, and tries again where a fault may pass. */
public record Fetcher(
    HttpSettings settings, Proxies proxies, Archive archive, Consumer<String> progress) {
  private static final Duration MAX_WAIT = Duration.ofMinutes(5);

  /** Gives the archived file. */
  public Location fetch(Remote remote) throws IOException {
    return archive.add(remote, LocalDate.now(ZoneOffset.UTC), file -> download(remote, file));
  }

  private String download(Remote remote, Location to) throws IOException {
    Duration backOff = settings.backOff();
    for (int tries = 1; ; tries++) {
      try {
        return new Download(settings, proxies, progress).copy(remote, to);
      } catch (DownloadException e) {
        Optional<Duration> asked = e.retryAfter();
        if (asked.isEmpty() || tries > settings.retries()) {
          throw givingUp(remote, tries, e);
        }
        Duration wait =
            Collections.min(List.of(MAX_WAIT, Collections.max(List.of(backOff, asked.get()))));
        progress.accept("  Trying again in %s s: %s".formatted(wait.toSeconds(), e.getMessage()));
        Pause.of(wait);
        backOff = wait.multipliedBy(2);
      }
    }
  }

  private static DownloadException givingUp(Remote remote, int tries, DownloadException last) {
    return DownloadException.lasting(
        "cannot download %s%s: %s. You can save the list with a browser, and pass the local file as --%s FILE."
            .formatted(
                remote.address(),
                tries > 1 ? " in " + tries + " tries" : "",
                last.getMessage(),
                remote.source().toLowerCase(Locale.ROOT)));
  }
}
