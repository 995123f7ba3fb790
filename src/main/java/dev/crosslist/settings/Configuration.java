package dev.crosslist.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import dev.crosslist.files.BadInputException;
import dev.crosslist.party.Labelled;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Flags over the user's file over the defaults in conf/crosslist.conf, which shows every key. */
public final class Configuration {
  /** The password and the query of an address. */
  private static final Pattern SECRETS = Pattern.compile("(?<=//)[^/]*@|\\?.*");

  /** These keys hold a list's code, so the defaults cannot name them. */
  private static final Pattern DOWNLOAD_KEY =
      Pattern.compile(
          "fetch\\.(\\w+)-url"
              + "|guards\\.plausible\\.(\\w+)\\.(?:parties|individual|entity|vessel)\\.(?:min|max)");

  private static final String DEFAULTS = "/dev/crosslist/cli/crosslist.conf";
  private static final String SCREENING = "/dev/crosslist/cli/screen.conf";

  private final Config config;

  private Configuration(Config config) {
    this.config = config;
  }

  /** Takes the flags by their keys. A flag that was not given is null. */
  public static Configuration load(@Nullable Path file, Map<String, @Nullable Object> flags) {
    return load(file, flags, "the command line");
  }

  /** The defaults with {@code values} over them. Messages name {@code origin} as their source. */
  public static Configuration of(String origin, Map<String, @Nullable Object> values) {
    return load(null, values, origin);
  }

  private static Configuration load(
      @Nullable Path file, Map<String, @Nullable Object> flags, String origin) {
    Map<String, Object> given = new HashMap<>(flags);
    given.values().removeIf(Objects::isNull);
    Config defaults = ConfigFactory.parseResources(Configuration.class, DEFAULTS);
    return new Configuration(
        checked(
            () -> {
              Config own = file == null ? ConfigFactory.empty() : parse(file, defaults);
              return ConfigFactory.parseMap(given, origin)
                  .withFallback(own)
                  .withFallback(defaults)
                  .resolve();
            }));
  }

  public String text(String key) {
    return optionalText(key)
        .orElseThrow(
            () ->
                new BadInputException(
                    key.contains(".")
                        ? key + " must not be null"
                        : "--"
                            + key
                            + " is missing. Give it as a flag, or in the file of --config"));
  }

  public Optional<String> optionalText(String key) {
    return checked(
        () -> config.hasPath(key) ? Optional.of(config.getString(key)) : Optional.empty());
  }

  /** A list of texts, a single text, or null for none. */
  public List<String> texts(String key) {
    return has(key) && config.getValue(key).valueType() == ConfigValueType.LIST
        ? checked(() -> config.getStringList(key))
        : optionalText(key).stream().toList();
  }

  public boolean has(String key) {
    return config.hasPath(key);
  }

  public boolean flag(String key) {
    return checked(() -> config.getBoolean(key));
  }

  /** The texts in a section, by their keys within it. */
  public Map<String, String> section(String key) {
    Map<String, String> texts = new TreeMap<>();
    for (String name : checked(() -> config.getObject(key)).keySet()) {
      optionalText(key + "." + ConfigUtil.joinPath(name)).ifPresent(text -> texts.put(name, text));
    }
    return texts;
  }

  /** Refuses a download's address or bounds that are set for any other code than these. */
  public void requireDownloadsAmong(List<String> codes) {
    for (Map.Entry<String, ConfigValue> entry : config.entrySet()) {
      Matcher key = DOWNLOAD_KEY.matcher(entry.getKey());
      if (key.matches() && !codes.contains(Objects.toString(key.group(1), key.group(2)))) {
        throw unknown(entry);
      }
    }
  }

  /** A number above 0 and at most 1. */
  public double fraction(String key) {
    double value = checked(() -> config.getDouble(key));
    if (!(value > 0 && value <= 1)) {
      throw invalid(key, "above 0 and at most 1");
    }
    return value;
  }

  /** A number from 0 to 1. */
  public double share(String key) {
    double value = checked(() -> config.getDouble(key));
    if (!(value >= 0 && value <= 1)) {
      throw invalid(key, "from 0 to 1");
    }
    return value;
  }

  public Duration duration(String key) {
    Duration value = checked(() -> config.getDuration(key));
    if (value.toMillis() < 1 || value.toDays() > 0) {
      throw invalid(key, "a time such as 30s or 5m, above 0 and below a day");
    }
    return value;
  }

  public URI url(String key) {
    try {
      URI url = new URI(text(key));
      if (url.getHost() != null && String.valueOf(url.getScheme()).matches("https?")) {
        return url;
      }
      throw invalid(key, "an http or https address");
    } catch (URISyntaxException e) {
      throw invalid(key, "an http or https address");
    }
  }

  public int count(String key) {
    double value = checked(() -> config.getDouble(key));
    if (value < 0 || value != (int) value) {
      throw invalid(key, "a whole number, 0 or more");
    }
    return (int) value;
  }

  public <T extends Labelled> T choice(String key, T[] choices) {
    return Labelled.find(choices, text(key))
        .orElseThrow(
            () ->
                invalid(
                    key,
                    Arrays.stream(choices)
                        .map(Labelled::label)
                        .collect(Collectors.joining(" or "))));
  }

  /** Every key that has a value, for run.json. Those of screening play no part in a run. */
  public Map<String, Object> values() {
    Map<String, Object> values = new TreeMap<>();
    config.entrySet().forEach(entry -> values.put(entry.getKey(), entry.getValue().unwrapped()));
    Config screening = ConfigFactory.parseResources(Configuration.class, SCREENING);
    values.keySet().removeIf(key -> isKey(key, screening));
    values.replaceAll(
        (key, value) ->
            key.endsWith("-url") ? SECRETS.matcher(value.toString()).replaceAll("") : value);
    return values;
  }

  private BadInputException invalid(String key, String expected) {
    ConfigValue value = config.getValue(key);
    return new BadInputException(
        value.origin().description(), key + " must be " + expected + ", not " + value.unwrapped());
  }

  /** A misspelt key would otherwise leave the default in force without a word. */
  private static Config parse(Path file, Config defaults) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file.toString(), "no such file");
    }
    Config own =
        ConfigFactory.parseFile(file.toFile(), ConfigParseOptions.defaults().setAllowMissing(false))
            .resolve();
    for (Map.Entry<String, ConfigValue> entry : own.entrySet()) {
      String key = entry.getKey();
      if (!isKey(key, defaults)
          && !key.startsWith("lists.")
          && !DOWNLOAD_KEY.matcher(key).matches()) {
        throw unknown(entry);
      }
    }
    return own;
  }

  private static BadInputException unknown(Map.Entry<String, ConfigValue> entry) {
    return new BadInputException(
        entry.getValue().origin().description(), "unknown key " + entry.getKey());
  }

  private static boolean isKey(String key, Config defaults) {
    try {
      return defaults.hasPathOrNull(key);
    } catch (ConfigException belowAValue) {
      return false;
    }
  }

  private static <T> T checked(Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (ConfigException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }
}
