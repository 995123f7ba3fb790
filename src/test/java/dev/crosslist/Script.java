package dev.crosslist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command, run as a user would run it from a shell. */
public final class Script {
  private final ProcessBuilder builder;
  private Duration limit = Duration.ofMinutes(10);

  /** How the command ended, and what it printed. */
  public record Result(int status, String out, String err) {
    public Result succeeded() {
      assertThat(status).as("exit status, after:%n%s", err).isZero();
      return this;
    }
  }

  /** A command that has started. */
  public record Running(Process process, Path out, Path err, Duration limit) {
    public Result finish() throws IOException, InterruptedException {
      try {
        assertThat(process.waitFor(limit.toSeconds(), TimeUnit.SECONDS))
            .as("ended in time")
            .isTrue();
        return new Result(
            process.exitValue(), Files.readString(out, UTF_8), Files.readString(err, UTF_8));
      } finally {
        kill();
      }
    }

    public void kill() throws IOException {
      List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
      family.add(0, process.toHandle());
      family.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    }
  }

  private Script(List<String> command) {
    builder = new ProcessBuilder(command);
  }

  public static Script of(Object... words) {
    return new Script(List.of(words).stream().map(Object::toString).toList());
  }

  public Script in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  public Script with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  public Script without(String variable) {
    builder.environment().remove(variable);
    return this;
  }

  public Script within(Duration time) {
    limit = time;
    return this;
  }

  public Running start() throws IOException {
    Path out = Files.createTempFile("script", ".out");
    Path err = Files.createTempFile("script", ".err");
    return new Running(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err, limit);
  }

  public Result run() throws IOException, InterruptedException {
    return start().finish();
  }
}
