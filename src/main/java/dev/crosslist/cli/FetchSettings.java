package dev.crosslist.cli;

import dev.crosslist.fetch.HttpSettings;
import dev.crosslist.fetch.Remote;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.settings.Configuration;
import java.net.URI;
import java.util.List;
import java.util.Objects;

/** What to download, how, and where to keep it. */
record FetchSettings(List<Remote> remotes, HttpSettings http, String archive, int keepDays) {

  static FetchSettings from(Configuration config, List<Source> sources) {
    return new FetchSettings(
        sources.stream().map(source -> new Remote(source.code(), url(config, source))).toList(),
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

  private static URI url(Configuration config, Source source) {
    String key = "fetch." + source.key() + "-url";
    return config.has(key) ? config.url(key) : URI.create(Objects.requireNonNull(source.url()));
  }
}
