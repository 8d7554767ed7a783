package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the help, the man page, the completion script and the list of commands to one model. */
class HelpTest {
  private static final CommandLine ROOT = Commands.describe(new HashMap<>());

  static Set<String> commands() {
    return ROOT.getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpHasAnExampleThatParses(String command) {
    Result help = tailcast(command, "--help");
    assertEquals(0, help.exitCode());
    String example =
        help.out()
            .substring(help.out().indexOf("Example: tailcast ") + "Example: tailcast ".length());
    String[] words =
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(example.split(" [<>|] (?=[^']*$)", -1)[0])
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group())
            .toArray(String[]::new);
    assertEquals(command, ROOT.parseArgs(words).subcommand().commandSpec().name());
    for (String word : words) {
      assertTrue(!word.startsWith("examples/") || Files.exists(Path.of("..", word)), word);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsInTheManPageAndIsCompleted(String command) {
    String page = ManPage.of(ROOT.getCommandSpec());
    String section =
        page.substring(page.indexOf(".SS " + command + "\n") + 1).split("\n\\.S[SH] ", -1)[0];
    String script = ShellFiles.completion(ROOT);
    String function =
        script.substring(script.indexOf("function _picocli_tailcast_" + command + "()"))
            .split("\n}", -1)[0];
    for (OptionSpec option : ROOT.getSubcommands().get(command).getCommandSpec().options()) {
      assertEquals(
          !option.hidden(),
          section.contains(option.longestName().replace("-", "\\-")),
          option.longestName());
      assertEquals(!option.hidden(), function.contains(option.longestName()), option.longestName());
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpOffersBytecodeOnlyIfItIsTaken(String command) {
    if (tailcast(command, "--help").out().replaceAll("\\s+", " ").contains("assembly (.gasm) or")) {
      List<String> words = new ArrayList<>(List.of(command, "../examples/assembly/odd-even.gasm"));
      if (command.equals("compile")) {
        words.addAll(List.of("-o", ProcessBuilder.Redirect.DISCARD.file().getPath()));
      }
      Result result = tailcast(words.toArray(String[]::new));
      assertEquals(0, result.exitCode(), result.err());
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theManualListsIt(String command) throws IOException {
    assertTrue(
        Files.readString(Path.of("../docs/guide/commands.md")).contains("    tailcast " + command));
  }
}
