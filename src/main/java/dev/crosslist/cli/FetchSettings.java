package dev.crosslist.cli;

import dev.crosslist.fetch.HttpSettings;
import dev.crosslist.fetch.Remote;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.settings.Configuration;
import java.util.List;

/** What to download, how, and where to keep it. */
record FetchSettings(List<Remote> remotes, HttpSettings http, String archive, int keepDays) {

  static FetchSettings from(Configuration config, List<Source> sources) {
    return new FetchSettings(
        sources.stream()
            .map(source -> new Remote(source.name(), config.url("fetch." + source.key() + "-url")))
            .toList(),
        new HttpSettings(
            config.text("fetch.user-agent"),
            config.duration("fetch.timeout"),
            config.duration("fetch.time-limit"),
            config.count("fetch.retries"),
            config.duration("fetch.back-off")),
        config
            .optionalText("fetch.archive")
            .orElse(config.text("out").replaceFirst("/?$", "/archive")),
        config.count("fetch.keep-days"));
  }
}
