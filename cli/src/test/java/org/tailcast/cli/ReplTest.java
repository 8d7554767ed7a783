package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;
import static org.tailcast.cli.Result.withInput;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The REPL on a pipe. In a transcript, what follows a prompt is the input, and the other lines are
 * stdout and stderr.
 */
class ReplTest {
  private static final Pattern PROMPTED = Pattern.compile("([a-z]+|\\.+)>(?: (.*))?");
  private static final Pattern FENCED = Pattern.compile("(?ms)^```repl\n(.*?)^```$");

  @TempDir private Path folder;

  private static void check(String transcript) {
    for (String tier : List.of("auto", "jvm")) {
      check(transcript, tier);
    }
  }

  private static void check(String transcript, String tier) {
    StringBuilder input = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (String line : transcript.lines().toList()) {
      Matcher prompted = PROMPTED.matcher(line);
      if (prompted.matches()) {
        input.append(Objects.requireNonNullElse(prompted.group(2), "")).append('\n');
      } else {
        expected.append(line).append('\n');
      }
    }
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    Commands.execute(
        new String[] {
          "repl", "--tier", tier, "--language", transcript.substring(0, transcript.indexOf('>'))
        },
        new Terminal(
            new ByteArrayInputStream(input.toString().getBytes(StandardCharsets.UTF_8)),
            both,
            new PrintStream(both, true, StandardCharsets.UTF_8),
            false));
    assertEquals(expected.toString(), both.toString(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tc", "grift", "gcl", "grady", "ldgv"})
  void transcripts(String language) throws IOException {
    check(Files.readString(Path.of("src/test/transcripts", language + ".txt")));
  }

  @TestFactory
  Stream<DynamicTest> theManual() throws IOException {
    return FENCED
        .matcher(Files.readString(Path.of("../docs/guide/repl.md")))
        .results()
        .map(block -> DynamicTest.dynamicTest("at " + block.start(), () -> check(block.group(1))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lazy-d", "lazy-ud", "eager-d", "eager-ud", "tdos-lazy", "tdos-eager"})
  void castValuesPassBetweenEntries(String semantics) {
    Result result =
        withInput(
            """
            (define pair : Dyn (tuple 1 (lambda ([n : Int]) (* n 2))))
            (define cell : Dyn (mbox (ann 5 Dyn)))
            (define typed (ann pair (Tuple Int (Int -> Int))))
            (mbox-set! (ann cell (MRef Int)) ((tuple-proj typed 1) 21))
            (munbox (ann cell (MRef Int)))
            (mbox-set! (ann cell (MRef Dyn)) (ann #t Dyn))
            (munbox (ann cell (MRef Int)))
            """,
            "repl",
            "--language",
            "grift",
            "--semantics",
            semantics);
    assertTrue(result.out().endsWith("- : Int = 42\n- : Int = 42\n"), result.toString());
    assertEquals(ExitCode.BLAME, result.exitCode());
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpreter", "auto", "jvm"})
  void closuresInsideValuesOutliveTheirCompiledCode(String tier) {
    Result result =
        withInput(
            """
            let rec spin (k : ?) (n : Int) : Int = if n = 0 then 0 else k (n - 1)
            let table = let step = 1 + 0 in [fun (n : Int) -> n + step, fun (n : Int) -> n - step]
            let rec repeat (f : Int -> Int) (n : Int) (x : Int) : Int =
              if n = 0 then x else repeat f (n - 1) (f x)
            let pick (all : ?) = fst all
            let held = (repeat (pick table) 100000 0, spin)
            repeat (pick table) 100000 (fst held)
            let rec back (n : Int) : Int = (snd held) back n
            back 1000000
            let rec deep (n : Int) : Int = 1 + (snd held) deep n
            deep 1000000
            """,
            "repl",
            "--tier",
            tier,
            "--max-depth",
            "1100000");
    assertEquals("", result.err());
    assertEquals(
        List.of("- : Int = 200000", "- : Int = 0", "- : Int = 1000001"),
        result.out().lines().filter(line -> line.startsWith("-")).toList());
  }

  @Test
  void aDefinitionIsPaidForOnce() {
    String entries =
        "let rec down (n : Int) : Int = if n = 0 then 1 + 0 else down (n - 1)\n"
            + "let a = down 900\nlet b = down 900\ndown 2000\na + b\n";
    Result result = withInput(entries, "repl", "--max-steps", "1000");
    assertTrue(result.out().endsWith("b : Int = 1\n- : Int = 2\n"), result.out());
    assertEquals(ExitCode.LIMIT, result.exitCode());
  }

  @Test
  void anEntryThatIsStoppedLosesNothing() {
    Result result =
        withInput(
            "let rec loop (n : Int) : Int = loop n\nlet x = 1 + 1\nlet x = loop 0\nx\n",
            "repl",
            "--timeout",
            "1");
    assertTrue(result.err().contains("time limit"), result.err());
    assertTrue(result.out().endsWith("x : Int = 2\n- : Int = 2\n"), result.out());
  }

  @Test
  void filesAreLoadedWithWhatTheyImport() throws IOException {
    Files.writeString(folder.resolve("base.tc"), "type Small = 0..9\nlet base = 40 + 0");
    Path file = folder.resolve("my file.TC");
    Files.writeString(file, "import \"base.tc\"\r\nlet sum = base + 2", StandardCharsets.UTF_16);
    assertEquals(
        new Result(0, "sum : Int = 42\n".repeat(2) + "- : Small -> 82..91 = <fun>\n", ""),
        withInput(
            "\ufeff:load \"" + file + "\"\r\nfun (n : Small) -> n + sum + base",
            "repl",
            file.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grady/streams.gry",
        "ldgv/vectors.ldgv",
        "ldgv/figures.ldgv",
        "grady/retracts.gry"
      })
  void aLoadedMainHasTheValueThatRunPrints(String example) {
    String file = "../examples/" + example;
    String answers = withInput("main", "repl", file).out();
    assertTrue(answers.endsWith(" = " + tailcast("run", file).out()), answers);
  }

  @Test
  void listingsAreOfDefinitionsOrOfCodeThatIsNotRun() {
    Result result =
        withInput(
            "let triple (n : Int) = 3 * n\n:disasm triple\n:disasm print (triple 41152)", "repl");
    assertEquals("", result.err());
    assertTrue(result.out().contains("number.multiply"), result.out());
    assertTrue(result.out().contains("literal 41152"), result.out());
    assertFalse(result.out().contains("123456"), result.out());
  }

  @Test
  void helpListsEveryCommand() {
    String help = withInput(":help", "repl").out();
    for (String command : List.of(":type", ":load", ":semantics", ":disasm", ":help", ":quit")) {
      assertTrue(help.contains("\n  " + command + " "), help);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"repl missing.tc", "repl pom.xml", "repl --semantics lazy-d"})
  void badUsage(String commandLine) {
    assertEquals(ExitCode.USAGE, tailcast(commandLine.split(" ")).exitCode());
  }
}
