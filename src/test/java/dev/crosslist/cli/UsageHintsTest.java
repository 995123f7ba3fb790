package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class UsageHintsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spark  | rnu --us a                      | unknown command rnu. Did you mean run?
          spark  | screen_file                     | Did you mean screen-file?
          spark  | eval                            | Did you mean evaluate?
          spark  | screen Karvan --from a          | use scripts/crosslist screen
          spark  | srve                            | Did you mean scripts/crosslist serve?
          spark  | run --decision a                | unknown flag --decision. Did you mean --decisions?
          spark  | run --output=a                  | unknown flag --output. Did you mean --out?
          spark  | run -fetch                      | Did you mean --fetch?
          spark  | run --colour red                | unknown flag --colour (see scripts/spark-submit.sh run --help)
          spark  | screen-file --inptu a --out b   | Did you mean --input?
          spark  | screen-file --out b             | Missing required option
          spark  | --us a --uk b                   | --us needs a command before it: run or train
          spark  | dance                           | 'dance'
          screen | run --fetch                     | use scripts/spark-submit.sh run
          screen | screen-file --input a           | use scripts/spark-submit.sh screen-file
          screen | sceen Karvan                    | Did you mean screen?
          screen | screen Karvan --birth_date 1963 | Did you mean --birth-date?
          """)
  void aSlipGetsOneLineThatSaysWhatToType(String script, String line, String message) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    String[] args = line.split(" ", -1);

    int status =
        script.equals("spark")
            ? Main.execute(args, out, out, out)
            : ScreeningMain.execute(args, out, out);

    assertThat(status).isEqualTo(2);
    assertThat(text.toString()).hasLineCount(1).contains(message);
  }

  @Test
  void knowsTheScriptOfEveryCommand() {
    Map<String, String> scripts = new HashMap<>();
    for (Class<?> application : List.of(Main.class, ScreeningMain.class)) {
      CommandLine script = new CommandLine(application);
      script.getSubcommands().keySet().forEach(name -> scripts.put(name, script.getCommandName()));
    }

    assertThat(UsageHints.SCRIPT_OF_COMMAND).isEqualTo(scripts);
  }
}
