package dev.crosslist.cli;

import static java.util.Comparator.comparingInt;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import picocli.CommandLine;

/** Says what an unknown command or flag was probably meant to be. */
final class UsageHints {
  static final String SPARK_SCRIPT = "scripts/spark-submit.sh";
  static final String SCREENING_SCRIPT = "scripts/crosslist";

  /** By name, since neither script's jar can load the other's commands. */
  static final Map<String, String> SCRIPT_OF_COMMAND =
      Map.of(
          "run",
          SPARK_SCRIPT,
          "screen-file",
          SPARK_SCRIPT,
          "evaluate",
          SPARK_SCRIPT,
          "train",
          SPARK_SCRIPT,
          "train-cascade",
          SPARK_SCRIPT,
          "train-names",
          SPARK_SCRIPT,
          "serve",
          SCREENING_SCRIPT,
          "screen",
          SCREENING_SCRIPT);

  private static final int LETTERS_PER_EDIT = 3;
  private static final int MIN_PREFIX = 3;

  private UsageHints() {}

  /** A whole message for the first word that the command could not place, if there is a hint. */
  static Optional<String> of(CommandLine command) {
    List<String> unmatched = command.getUnmatchedArguments();
    if (unmatched.isEmpty()) {
      return Optional.empty();
    }
    String word = unmatched.get(0);
    if (word.startsWith("-")) {
      return forFlag(StringUtils.substringBefore(word, '='), command);
    }
    return command.getParent() == null
        ? forCommand(word, command.getCommandName())
        : Optional.empty();
  }

  private static Optional<String> forCommand(String word, String script) {
    return nearest(word, SCRIPT_OF_COMMAND.keySet())
        .map(
            command -> {
              String owner = SCRIPT_OF_COMMAND.getOrDefault(command, script);
              if (command.equals(word)) {
                return "%s is a command of the other script: use %s %1$s".formatted(word, owner);
              }
              String meant = owner.equals(script) ? command : owner + " " + command;
              return "unknown command %s. Did you mean %s?".formatted(word, meant);
            });
  }

  private static Optional<String> forFlag(String flag, CommandLine command) {
    List<String> owners =
        command.getSubcommands().values().stream()
            .filter(below -> below.getCommandSpec().optionsMap().containsKey(flag))
            .map(CommandLine::getCommandName)
            .toList();
    if (!owners.isEmpty()) {
      return Optional.of(
          "%s needs a command before it: %s".formatted(flag, String.join(" or ", owners)));
    }
    List<String> flags =
        command.getCommandSpec().optionsMap().keySet().stream()
            .filter(name -> name.startsWith("--"))
            .toList();
    String hint = nearest(flag, flags).map(". Did you mean %s?"::formatted).orElse("");
    return Optional.of("unknown flag " + flag + hint);
  }

  /** The name at the least edit distance, among those that are close or that the word begins. */
  private static Optional<String> nearest(String word, Collection<String> names) {
    String typed = letters(word);
    int maxEdits = Math.max(1, typed.length() / LETTERS_PER_EDIT);
    return new TreeSet<>(names)
        .stream()
            .filter(
                name ->
                    edits(typed, name) <= maxEdits
                        || (typed.length() >= MIN_PREFIX && letters(name).startsWith(typed))
                        || (letters(name).length() >= MIN_PREFIX
                            && typed.startsWith(letters(name))))
            .min(comparingInt(name -> edits(typed, name)));
  }

  private static int edits(String typed, String name) {
    return new DamerauLevenshteinDistance().apply(typed, letters(name));
  }

  private static String letters(String word) {
    return StringUtils.replaceChars(word.toLowerCase(Locale.ROOT), "-_", "");
  }
}
