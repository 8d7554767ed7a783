package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the examples and the manual of the Tailcast language to what the commands really print.
 *
 * <p>In a page, a {@code tc} block is a file, which its first line names. A {@code console} block
 * is a command with its stdout and then its stderr. A {@code types} block lists built-ins.
 */
class ManualTest {
  /** A fenced block of a page. */
  private record Block(String language, String text) {
    String firstLine() {
      return text.substring(0, text.indexOf('\n'));
    }

    String otherLines() {
      return text.substring(text.indexOf('\n') + 1);
    }
  }

  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");
  private static final Pattern SHELL_WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import \"(.*)\"");
  private static final String PROMPT = "$ tailcast ";
  private static final List<String> TIERS = List.of("interpreter", "jvm");

  private static final Map<String, String> OUTPUTS =
      Map.of(
          "shapes",
          """
          [9, 10, 6]
          25
          2500
          """,
          "red-black",
          """
          (`black, (`black, `leaf, 1, `leaf), 2, `black, `leaf, 3, `leaf)
          [1, 2, 3, 4, 5, 6, 9]
          (true, false)
          height 18, black height 13
          true
          """,
          "json",
          """
          {"name": "Ada", "tags": [true, null, [], {}], "sizes": [0, -12, 0.0025, 100.0]}
          (-12, "Ada", `none)
          true
          123456789012345678901234567890
          "tab\\t quote\\" slash/ bell\\u0007 A"
          true
          error at 5: expected ',' or ']', found the end
          error at 5: expected ':', found '1'
          error at 3: expected a digit, found ']'
          error at 1: expected the end, found '1'
          error at 0: too large a number
          error at 1: half of a surrogate pair
          """,
          "interpreter",
          """
          42
          16
          15511210043330985984000000
          50005000
          a function
          error: expected a number, found true
          error: division by zero
          error: cannot call 1
          error: the text ends too soon
          error: unbound variable y
          error: malformed if
          """);

  @TempDir private Path folder;

  private static String example(String name) {
    return "../examples/tc/" + name + ".tc";
  }

  private static List<Block> blocks(String page) throws IOException {
    return FENCED
        .matcher(Files.readString(Path.of("../docs", page)))
        .results()
        .map(match -> new Block(match.group(1), match.group(2)))
        .toList();
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** What a terminal shows for a command that is given in the folder of its files. */
  private String transcript(String command) {
    Result result =
        tailcast(
            SHELL_WORD
                .matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .map(word -> word.endsWith(".tc") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new));
    String path = folder + File.separator;
    // A column of positions is as much wider as their folder is long.
    String padding = command.contains("--profile") ? " ".repeat(path.length()) : "";
    return (result.out() + result.err()).replace(path, "").replace(padding, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shapes", "red-black", "json", "interpreter"})
  void examplesRunInBothTiers(String name) {
    for (String tier : TIERS) {
      assertEquals(
          new Result(0, OUTPUTS.getOrDefault(name, ""), ""),
          tailcast("run", "--tier", tier, example(name)),
          tier);
    }
  }

  @ParameterizedTest
  @CsvSource({"shapes, false", "red-black, true", "json, true", "interpreter, true"})
  void onlyTheTypedExamplesRunWithoutCasts(String name, boolean isTyped) {
    String report = tailcast("run", "--tier", "interpreter", "--stats", example(name)).err();
    assertEquals(isTyped, report.lines().anyMatch(row -> row.matches("casts applied +0")), report);
  }

  @Test
  void theSummaryReadsQuotedFieldsWithoutACast() {
    String expected =
        """
        6 rows
        name: 6 distinct, most often "Mercury"
        kind: 2 distinct, most often "rocky"
        radius in km: from 2440.0 to 69911.0, mean 24399.33
        named after: 3 distinct, most often "the messenger, in Latin"
        """;
    assertEquals(
        new Result(0, expected, ""),
        tailcast("run", example("summary"), "--", "../examples/tc/planets.csv"));
    assertEquals(
        "1 rows\na: 1 distinct, most often \"x\\\"\\n\"\n",
        Result.withInput("a\r\n\"x\"\"\n\"\r\n", "run", example("summary")).out());
    String report = Result.withInput("a,b\n1,x", "run", example("summary"), "--stats").err();
    assertTrue(report.lines().anyMatch(row -> row.matches("casts applied +0")), report);
  }

  @Test
  void theRedBlackTreeNeedsEveryRotation() throws IOException {
    String program = Files.readString(Path.of(example("red-black")));
    List<String> rotations = program.lines().filter(line -> line.contains("z, d)")).toList();
    assertEquals(4, rotations.size());
    for (String rotation : rotations) {
      Result result = tailcast("check", file("broken.tc", program.replace(rotation, "")));
      assertEquals(3, result.exitCode(), rotation);
      assertTrue(result.err().contains("the result of balance"), result.err());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tc/tutorial.md",
        "tc/reference.md",
        "tc/data.md",
        "tc/polymorphism.md",
        "guide/profile.md"
      })
  void pagesShowWhatTheirProgramsPrint(String page) throws IOException {
    Set<String> notRun = new HashSet<>();
    int commands = 0;
    for (Block block : blocks(page)) {
      if (block.language().equals("tc")) {
        assertTrue(block.firstLine().matches("# \\w+\\.tc"), "no file name in " + block.text());
        String name = block.firstLine().substring("# ".length());
        IMPORT.matcher(block.text()).results().forEach(match -> notRun.remove(match.group(1)));
        assertTrue(notRun.add(name), name + " is replaced before it is run");
        file(name, block.text());
      } else if (block.language().equals("console")) {
        assertTrue(block.firstLine().startsWith(PROMPT), block.text());
        String command = block.firstLine().substring(PROMPT.length());
        for (String variant : variants(command)) {
          assertEquals(block.otherLines(), transcript(variant), page + ": " + variant);
        }
        notRun.removeIf(name -> command.endsWith(" " + name));
        commands++;
      }
    }
    assertTrue(commands > 0, page + " shows no command");
    assertEquals(Set.of(), notRun, "programs that are never run");
  }

  /** A run prints the same in every tier, but for its statistics. */
  private static List<String> variants(String command) {
    List<String> variants = new ArrayList<>(List.of(command));
    if (command.startsWith("run ") && !command.contains("--stats")) {
      TIERS.forEach(tier -> variants.add(command + " --tier " + tier));
    }
    return variants;
  }

  @Test
  void listedBuiltInsAreBoundAndHaveTheirTypes() throws IOException {
    List<String> signatures =
        blocks("tc/reference.md").stream()
            .filter(block -> block.language().equals("types"))
            .flatMap(block -> block.text().lines())
            .filter(line -> !line.isBlank())
            .toList();
    assertFalse(signatures.isEmpty());
    StringBuilder program = new StringBuilder();
    for (String signature : signatures) {
      String name = signature.substring(0, signature.indexOf(' '));
      // A signature may end in a comment.
      program.append("let ").append(signature).append("\n  = ").append(name).append('\n');
    }
    assertEquals(new Result(0, "", ""), tailcast("check", file("all.tc", program.toString())));
  }
}
