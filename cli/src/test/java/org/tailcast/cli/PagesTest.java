package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Holds every page to the product: its links, its options, and the commands that it shows. */
class PagesTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:    )?(?:\\$ )?(?:JAVA_OPTS=\\S+ )?(?:\\./)?tailcast (\\w+)(.*)$");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\S+");

  /**
   * These start servers, wait for a terminal or time many processes, and have tests of their own.
   */
  private static final Set<String> ONLY_PARSED =
      Set.of("lattice", "repl", "debug", "attach", "dap");

  @TempDir private Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")), docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    String prose =
        Files.readString(page)
            .replaceAll("(?ms)^```.*?^```$", "")
            .replaceAll("`[^`\n]*\\]\\([^`\n]*`", "");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), link.group());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceAll("[^\\p{L}\\p{N} -]", "")
                    .strip()
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    for (Path page : pages()) {
      String link = "](" + ROOT.relativize(page).toString().replace('\\', '/') + ")";
      assertTrue(page.endsWith("README.md") || readme.contains(link), link);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsExistAndThoseOnExamplesRun(Path page) throws IOException {
    CommandLine root = Commands.describe(new HashMap<>());
    for (MatchResult shown : COMMAND.matcher(Files.readString(page)).results().toList()) {
      CommandLine command = root.getSubcommands().get(shown.group(1));
      assertNotNull(command, shown.group());
      Pattern.compile("--[a-z][-a-z]*")
          .matcher(shown.group(2))
          .results()
          .forEach(
              option ->
                  assertNotNull(
                      command.getCommandSpec().findOption(option.group()), shown.group()));
      if (shown.group(2).contains(" examples/")
          && !ONLY_PARSED.contains(shown.group(1))
          && !shown.group(2).contains("--debug-port")) {
        Result result = tailcast(words(shown.group(1) + shown.group(2)));
        assertTrue(
            result.exitCode() == ExitCode.SUCCESS || result.exitCode() == ExitCode.BLAME,
            shown.group() + result);
      }
    }
  }

  private String[] words(String command) {
    return WORD.matcher(command)
        .results()
        .map(
            word ->
                word.group(1) != null
                    ? word.group(1)
                    : word.group(2) != null ? word.group(2) : word.group())
        .map(
            word ->
                word.startsWith("examples/")
                    ? "../" + word
                    : word.endsWith(".gbc") ? folder.resolve(word).toString() : word)
        .toArray(String[]::new);
  }

  /** The first block of a page that is set off by indentation and holds some text. */
  private String block(String page, String text) throws IOException {
    return Pattern.compile("(?m)(^    .*\n)+")
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(block -> block.group().replaceAll("(?m)^    ", ""))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow();
  }

  private Result run(String name, String program) throws IOException {
    return tailcast("run", Files.writeString(folder.resolve(name), program).toString());
  }

  @Test
  void theCalculusProgramRuns() throws IOException {
    assertEquals(
        new Result(0, "`true\n", ""),
        run("odd.gcl", block("docs/languages/gcl.md", "let rec odd")));
  }

  @Test
  void theEarlierCastOnATupleIsBlamed() throws IOException {
    String program = "(define t : Dyn #t)" + block("docs/research/casts.md", "(tuple t t)");
    assertTrue(run("ranks.grift", program).err().contains("blame \"a\""));
  }

  @Test
  void theSampleTestExpectsTheRealMessage() throws IOException {
    List<String> lines = block("CONTRIBUTING.md", ";;;").lines().toList();
    String expected = lines.get(2).replaceFirst(";! Blame (\\S+)", ":$1:");
    assertTrue(run("sum.grift", lines.get(1)).err().contains(expected), expected);
  }
}
