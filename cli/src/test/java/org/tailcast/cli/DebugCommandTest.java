package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The terminal client, driven by scripts. */
@Timeout(60)
class DebugCommandTest {
  private static final String SUM =
      """
      (define (sum [n : Int] [negate? : Bool]) : Int
        (if (= n 0)
            0
            (let ([rest (sum (- n 1) negate?)])
              (+ n rest))))
      (define cells (vector 2 #\\a))
      (define (fill! [c : Char]) : Char (begin (vector-set! cells 0 c) (vector-ref cells 0)))
      (define (noisy) (print-int 1))
      (define (spin) : Int (spin))
      (sum 3 #f)
      (vector-ref cells 0)
      """;

  @TempDir Path folder;

  private Result debug(String name, String source, String script) throws IOException {
    Path file = Files.writeString(folder.resolve(name), source);
    return Result.withInput(script.replace("; ", "\n"), "debug", file.toString());
  }

  private static void assertInOrder(Result result, String... parts) {
    int at = 0;
    for (String part : parts) {
      at = result.out().indexOf(part, at);
      assertTrue(at >= 0, "no " + part + " at its place in\n" + result.out() + result.err());
      at += part.length();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a.grift | (define (f [count : Int]) : Int~  (+ count 1))~(f 41)",
        "a.tc | let f (count : Int) : Int =~  count + 1~let main = f 41",
        "a.gcl | let f = fun count ->~  count + 1~in f 41;;",
        "a.gry | f : Nat -> Nat f = \\(count : Nat) ->~  succ count;~main : Nat main = f (succ 40);",
        "a.ldgv | val f (count : Int) =~  count + 1~val main = f 41"
      })
  void eachLanguageStopsAtALineAndReadsAVariable(String name, String lines) throws IOException {
    String source =
        lines
            .replace("~", "\n")
            .replace("Nat f =", "Nat\nf =")
            .replace("Nat main =", "Nat\nmain =");
    int line = name.endsWith("gry") ? 3 : 2;
    Result result = debug(name, source, "break " + line + "; continue; print count; continue");
    assertInOrder(
        result, "Breakpoint 1\nf at ", name + ":" + line + ":", "\n41\n", "42\n", "has ended");
    assertEquals(0, result.exitCode());
  }

  @Test
  void cellsShowAndGoBackAndAnUncaughtExceptionLeadsToItsRaise() throws IOException {
    String source =
        """
        let check (n : Int) : Int =
          raise (`big, n)
        let main =
          let p = {cells = [|1.5, 2.5|], count = ref 0} in
          p.cells.(0) := 9.5;
          p.count := 1;
          match check !p.count with
          | m -> m
          | exception `other -> 0
        """;
    assertInOrder(
        debug(
            "a.tc",
            source,
            "break 6; continue; print p.cells.(0); next; print !p.count; reverse-next;"
                + " reverse-next; print p; delete 1; continue; origin; dump; print n; step"),
        "\n9.5\n",
        "\n1\n",
        "{cells = [|1.5, 2.5|], count = ref 0}\n",
        "a.tc:2:3: uncaught exception (`big, 1)",
        "origin goes to the raise.",
        "is raised here.\ncheck at ",
        "(handler)\n",
        "\n1\n",
        "top level at ",
        "match check");
  }

  @Test
  void aPortInUseIsAClearError() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Result result =
          Result.tailcast(
              "run", "../examples/pay.grift", "--debug-port", "" + taken.getLocalPort());
      assertEquals(ExitCode.USAGE, result.exitCode());
      assertEquals("", result.out());
      assertTrue(
          result
              .err()
              .startsWith("tailcast: cannot listen on 127.0.0.1:" + taken.getLocalPort() + ": "),
          result.err());
    }
  }

  @Test
  void aBreakpointCanStandInAnImportedFile() throws IOException {
    Files.writeString(folder.resolve("lib.tc"), "let double (x : Int) : Int =\n  x + x\n");
    Result result =
        debug(
            "a.tc",
            "import \"lib.tc\"\nlet four = double 2\nlet main = double four\n",
            "b lib.tc:2 if x > 2; c; p x; up; list");
    assertInOrder(result, "Breakpoint 1\ndouble at ", "lib.tc:2:", "\n4\n", "=>   3  let main");
  }

  @Test
  void bytecodeIsDebuggedWithTheSourceThatItHolds() throws IOException {
    Path source = Files.writeString(folder.resolve("a.grift"), SUM);
    String compiled = folder.resolve("a.gbc").toString();
    assertEquals(0, Result.tailcast("compile", source.toString(), "-o", compiled).exitCode());
    Files.delete(source);
    assertInOrder(
        Result.withInput("b 5\nc\np n + rest\n", "debug", compiled), "(+ n rest)", "\n1\n");
  }

  @Test
  void breakpointsByLineFunctionAndInstructionHaveConditions() throws IOException {
    assertInOrder(
        debug(
            "a.grift",
            SUM,
            "b sum if (= n 1); b a.grift:5 if rest > 0 && not negate?; b sum@2 if n == 3; c; p n; c; p n; c; p n; delete 2; info break; c"),
        "Breakpoint 3\n",
        "\n3\n",
        "Breakpoint 1\n",
        "\n1\n",
        "Breakpoint 2\n",
        "\n2\n",
        "1  a.grift:2 if (= n 1)\n3  ",
        "Int : 6",
        "has ended");
  }

  @Test
  void aBreakpointThatCannotStandSaysWhy() throws IOException {
    assertInOrder(
        debug(
            "a.grift",
            SUM,
            "b 99; b nowhere; b sum@999; b other.tc:1; b 2 if n +; b 2 if missing; c; frobnicate; up 9"),
        "no code at or after line 99",
        "no function nowhere",
        "no instruction sum@999",
        "not part of the program",
        "expected a name",
        "condition of this breakpoint failed: there is no missing",
        "unknown command",
        "no frame 9");
  }

  @Test
  void stepsGoInOverAndOutInBothDirections() throws IOException {
    Result result =
        debug(
            "a.grift",
            SUM,
            "b sum; c; delete; next; next; p rest; rn; step; p n; finish; p n; rs; p n; rf; p n; rc");
    assertInOrder(
        result,
        "grift:2:",
        "grift:4:",
        "grift:5:",
        "\n3\n",
        "grift:4:",
        "grift:2:",
        "\n2\n",
        "grift:4:",
        "\n3\n",
        "grift:5:",
        "\n2\n",
        "grift:4:",
        "\n3\n",
        "At the start");
  }

  @Test
  void goingBackStopsAtBreakpointsAndRepeatsNoOutput() throws IOException {
    Result result = debug("a.grift", SUM, "c; b 5 if n < 3; rc; p n; rc; p n; up; p n; delete; c");
    assertInOrder(
        result,
        "Int : 6",
        "Breakpoint 1\n",
        "\n2\n",
        "Breakpoint 1\n",
        "\n1\n",
        "#1 sum",
        "\n2\n",
        "has ended");
    assertEquals(result.out().indexOf("Int : 6"), result.out().lastIndexOf("Int : 6"));
  }

  @Test
  void anExpressionLeavesTheProgramAsItWas() throws IOException {
    assertInOrder(
        debug(
            "a.grift",
            SUM,
            "b sum; c; delete; p negate?; p (sum (* n 2) #t); p fill! #\\z; p cells; p cells[2]; p (noisy); p (spin); p n / 0; c"),
        "\n#f\n21\n#\\z\n(vector #\\a #\\a)\n",
        "no part 2",
        "cannot read, print",
        "more than 20000000 instructions",
        "by zero",
        "Char : #\\a");
  }

  @Test
  void tailCallsAreCountedAndTheirCastsShareAFrame() {
    assertInOrder(
        Result.withInput(
            "b even? if n = 9999990\nc\nbt\nstacks\n", "debug", "../examples/grift/odd-even.grift"),
        "#0 even? (11 tail calls, the last from odd?) ⟨Bool?5:18⟩",
        "#1 top level",
        "n = 9999990 ⟨Int!⟩",
        "#0 even? returns to top level@1 ⟨Bool?5:18⟩\n  #1 top level returns to halt\n");
  }

  @Test
  void aDumpAMillionDeepIsPaged() throws IOException {
    Result result =
        debug(
            "a.grift",
            SUM.replace("(sum 3 #f)", "(sum 1000000 #f)"),
            "b 3; c; bt 2; frame 999999; p n; dump 1000000");
    assertInOrder(
        result,
        "#1 sum at a.grift:4\n1000000 more",
        "\n999999\n",
        "#1000001 top level returns to halt");
    assertTrue(result.out().length() < 2000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(bad 2)", "(+ 1 (bad 2))"})
  void originFindsTheCastOnTheValueThatFails(String use) throws IOException {
    Result result =
        debug(
            "a.grift",
            """
        (define (wrap f [which : Int]) (ann f (Int -> Int) "promise"))
        (define good (wrap (ann (lambda (x) x) Dyn) 1))
        (define bad (wrap (ann (lambda (x) (ann #t Dyn)) Dyn) 2))
        (define later (wrap (ann (lambda (x) x) Dyn) 3))
        (later (good 1))
        """
                + use,
            "origin; c; origin; p which");
    assertInOrder(
        result,
        "no cast has been blamed",
        "blame \"promise\"",
        "is applied here",
        "wrap at",
        "\n2\n");
    assertEquals(ExitCode.BLAME, result.exitCode());
  }

  @Test
  void whatTheProgramWritesCannotActOnTheTerminal() throws IOException {
    Result result = debug("a.tc", "let main = print \"a\\u{1b}[2Jb\"", "c");
    assertInOrder(result, "a\\u001B[2Jb");
    assertFalse(result.out().contains("\u001b"));
  }

  @Test
  void theProgramReadsTheFileOfInput() throws IOException {
    Path program = Files.writeString(folder.resolve("a.grift"), "(+ (read-int) 1)");
    Path input = Files.writeString(folder.resolve("input"), "41");
    assertInOrder(
        Result.withInput("c\n", "debug", program.toString(), "--input", input.toString()),
        "Int : 42");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run ../examples/pay.grift --suspend | needs --debug-port",
        "run ../examples/pay.grift --debug-port 70000 | a port up to 65535",
        "run ../examples/pay.grift --debug-port 0 --tier jvm | stays in the interpreter",
        "run ../examples/pay.grift --debug-port 0 --stats | --stats cannot go with",
        "debug ../examples/pay.grift --port 1 | needs --web",
        "debug missing.tc | cannot read missing.tc",
        "attach nonsense | expected PORT or HOST:PORT"
      })
  void badUsageIsRefused(String commandLine, String message) {
    Result result = Result.tailcast(commandLine.split(" "));
    assertEquals(ExitCode.USAGE, result.exitCode());
    assertTrue(result.err().contains(message), result.err());
  }

  @Test
  void aRunThatNobodyAttachesToIsAPlainRun() {
    Result plain = Result.tailcast("run", "../examples/pay.grift");
    Result listening = Result.tailcast("run", "../examples/pay.grift", "--debug-port", "0");
    String greeting = listening.err().lines().findFirst().orElseThrow();
    assertTrue(
        greeting.matches("tailcast: listening for a debugger on 127\\.0\\.0\\.1:\\d+"), greeting);
    assertEquals(new Result(ExitCode.BLAME, plain.out(), greeting + "\n" + plain.err()), listening);
  }

  @Test
  void theManualShowsARealSession() throws IOException {
    String page = Files.readString(Path.of("../docs/guide/debugger.md"));
    String session = page.split("```")[1].strip().replace("examples/", "../examples/");
    String prompt = "(tailcast) ";
    String script =
        session
            .lines()
            .filter(line -> line.startsWith(prompt))
            .map(line -> line.substring(prompt.length()) + "\n")
            .collect(Collectors.joining());
    List<String> shown = session.lines().skip(1).filter(line -> !line.startsWith(prompt)).toList();
    assertEquals(
        shown,
        Result.withInput(script, "debug", "../examples/tail-casts.grift").out().lines().toList());
  }

  @Test
  void dapRefusesWhatIsNotTheProtocol() {
    Result result = Result.withInput("hello\r\n\r\n", "dap");
    assertEquals(ExitCode.USAGE, result.exitCode());
    assertTrue(result.err().contains("not the Debug Adapter Protocol"), result.err());
  }
}
