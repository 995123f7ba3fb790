package dev.crosslist.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;

/** Tells the user what a run is doing, and keeps the times and warnings for run.json. */
public final class Progress {
  private final Consumer<String> out;
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  public Progress(Consumer<String> out) {
    this.out = out;
  }

  public <T> T stage(String name, IOSupplier<T> stage) {
    say(name + " ...");
    long start = System.nanoTime();
    try {
      return stage.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      time(name, Duration.ofNanos(System.nanoTime() - start));
    }
  }

  public void say(String line) {
    out.accept(line);
  }

  public synchronized void warn(String warning) {
    warnings.add(warning);
    say("  Warning: " + warning);
  }

  public synchronized Map<String, Double> seconds() {
    return new LinkedHashMap<>(seconds);
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  private synchronized void time(String stage, Duration taken) {
    seconds.put(stage, taken.toMillis() / 1000.0);
  }
}
