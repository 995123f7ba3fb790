package dev.crosslist.cli;

import dev.crosslist.files.BadInputException;
import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.settings.Configuration;
import dev.crosslist.web.RequestLog;
import dev.crosslist.web.ServerSettings;
import dev.crosslist.web.llm.ModelExtractor;
import dev.crosslist.web.llm.ModelSettings;
import dev.crosslist.web.llm.Provider;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the server's settings from the configuration, and its secrets from the environment. */
final class ServeSettings {
  static final String API_KEY = "CROSSLIST_API_KEY";
  static final String MODEL_KEY = "CROSSLIST_MODEL_KEY";

  private static final int MAX_PORT = 65_535;

  private ServeSettings() {}

  static ServerSettings from(Configuration config, Map<String, String> environment) {
    InetSocketAddress address = address(config);
    String apiKey = secret(environment, API_KEY);
    if (apiKey == null
        && !address.getAddress().isLoopbackAddress()
        && !Boolean.parseBoolean(config.text("serve.allow-anonymous"))) {
      throw new BadInputException(
          "other machines can reach %s. Set %s, or give --allow-anonymous"
              .formatted(address.getHostString(), API_KEY));
    }
    return new ServerSettings(
        ScreeningFlags.folder(config),
        ScreeningFlags.alertThreshold(config),
        address,
        apiKey,
        new ServerSettings.Limits(
            positive(config, "serve.max-requests"),
            positive(config, "serve.max-documents"),
            positive(config, "serve.max-batches"),
            positive(config, "serve.max-document-searches"),
            Duration.ofSeconds(positive(config, "serve.timeout-seconds")),
            positive(config, "serve.max-body-bytes"),
            positive(config, "serve.max-transfer-bytes"),
            Duration.ofSeconds(positive(config, "serve.transfer-seconds"))),
        Duration.ofSeconds(config.count("serve.reload-seconds")),
        config.choice("serve.log-requests", RequestLog.values()),
        config.has("serve.model.provider")
            ? new ModelExtractor(model(config, environment))
            : EntityExtractor.NONE);
  }

  private static InetSocketAddress address(Configuration config) {
    int port = config.count("serve.port");
    if (port > MAX_PORT) {
      throw new BadInputException("the port must be from 0 to " + MAX_PORT + ", not " + port);
    }
    InetSocketAddress address = new InetSocketAddress(config.text("serve.host"), port);
    if (address.isUnresolved()) {
      throw new BadInputException("unknown host " + address.getHostString());
    }
    return address;
  }

  private static ModelSettings model(Configuration config, Map<String, String> environment) {
    Provider provider = config.choice("serve.model.provider", Provider.values());
    String key = secret(environment, MODEL_KEY);
    if (key == null || !config.has("serve.model.name")) {
      throw new BadInputException("a language model needs serve.model.name and " + MODEL_KEY);
    }
    return new ModelSettings(
        provider,
        config.text("serve.model.name"),
        config.optionalText("serve.model.url").orElse(null),
        key,
        Duration.ofSeconds(positive(config, "serve.model.timeout-seconds")));
  }

  /** A variable that is set but blank is a secret that failed to arrive, not a wish for none. */
  private static @Nullable String secret(Map<String, String> environment, String variable) {
    String value = environment.get(variable);
    if (value != null && !value.strip().matches("\\p{Print}+")) {
      throw new BadInputException(variable + " is set, but is blank or not printable ASCII");
    }
    return value == null ? null : value.strip();
  }

  private static int positive(Configuration config, String key) {
    int value = config.count(key);
    if (value == 0) {
      throw new BadInputException(key + " must be 1 or more");
    }
    return value;
  }
}
