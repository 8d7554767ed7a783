package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;
import static org.tailcast.cli.Result.withInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.compiler.internal.optimise.Optimisation;

/** The commands as a user meets them: streams, files and exit codes. */
class CommandsTest {
  @TempDir private Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "sieve.grift, 0, Int : 3571",
    "grift/odd-even.grift, 0, Bool : #t",
    "gcl/odd-even.gcl, 0, `true",
    "pay.grift, 4, Int : 160",
    "grift/monotonic.grift, 4, MReference : ?"
  })
  void examplesRun(String name, int exitCode, String lastLine) {
    Result result = tailcast("run", "../examples/" + name);
    assertEquals(exitCode, result.exitCode());
    assertTrue(result.out().endsWith(lastLine + "\n"), result.out());
  }

  @Test
  void theReadmeShowsTheRealBlameMessage() throws IOException {
    String message = tailcast("run", "../examples/pay.grift").err().replace("../", "");
    assertTrue(message.startsWith("examples/pay.grift:7:12: blame \"rate\""), message);
    assertTrue(Files.readString(Path.of("../README.md")).contains(message), message);
  }

  @ParameterizedTest
  @CsvSource({"(%/ 1 0), 1", "(+ 1 (ann #t Dyn)), 4", "(vector 99999999999 0), 5"})
  void outputBeforeAFailureIsKept(String failing, int exitCode) throws IOException {
    String program = file("a.grift", "1\n" + failing);
    Result result = tailcast("run", program);
    assertEquals(exitCode, result.exitCode());
    assertEquals("Int : 1\n", result.out());
    assertTrue(result.err().startsWith(program + ":2:"), result.err());
  }

  @Test
  void checkShowsPositionAndExcerptAndRunsNothing() throws IOException {
    assertEquals(new Result(0, "", ""), tailcast("check", file("good.grift", "(%/ 1 0)")));
    String bad = file("bad.grift", "1\n\t(+ 1 #t)\n");
    String expected =
        """
        :2:7: type error in argument 2 of +: expected Int, found Bool
          2 |     (+ 1 #t)
            |          ^^
        """;
    assertEquals(new Result(3, "", bad + expected), tailcast("check", bad));
  }

  @Test
  void aLabelCannotDriveTheTerminal() throws IOException {
    String err = tailcast("run", file("a.grift", "(ann (ann 1 Dyn) Bool \"\u001b[2J\n\")")).err();
    assertFalse(err.contains("\u001b"), err);
    assertTrue(err.lines().findFirst().orElseThrow().endsWith("got 1"), err);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void sourceIsReadAsPeopleSaveIt(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "; café\r\n1\r\n(ann (ann 1 Dyn) Bool \"é\")";
    Path saved = Files.write(folder.resolve("A.GRIFT"), text.getBytes(charset));
    Result result = tailcast("run", saved.toString());
    assertEquals("Int : 1\n", result.out());
    assertTrue(result.err().startsWith(saved + ":3:1: blame \"é\""), result.err());
  }

  @Test
  void compiledBytecodeRunsWithoutItsSource() throws IOException {
    String source = file("a.grift", "(+ 1 2)\n(+ 1 (ann #t Dyn))");
    String bytecode = folder.resolve("a.gbc").toString();
    assertEquals(new Result(0, "", ""), tailcast("compile", source, "-o", bytecode));
    Files.delete(Path.of(source));
    Result result = tailcast("run", bytecode, "--tier", "jvm");
    assertEquals("Int : 3\n", result.out());
    assertTrue(result.err().startsWith("a.grift:2:6: blame: expected Int, got #t\n  2 | (+ 1"));
  }

  @Test
  void aFailedCompileLeavesTheOldFileWhole() throws IOException {
    String output = file("a.gbc", "old");
    String source = file("a.grift", "1");
    assertEquals(3, tailcast("compile", file("bad.grift", "(+ 1"), "-o", output).exitCode());
    assertEquals(2, tailcast("compile", source, "-o", source).exitCode());
    assertEquals("old", Files.readString(Path.of(output)));
    assertEquals("1", Files.readString(Path.of(source)));
  }

  @Test
  void damagedBytecodeIsRejected() throws IOException {
    Path bytecode = folder.resolve("a.gbc");
    tailcast("compile", file("a.grift", "1"), "-o", bytecode.toString());
    byte[] bytes = Files.readAllBytes(bytecode);
    bytes[bytes.length / 2] ^= 1;
    Files.write(bytecode, bytes);
    Result result = tailcast("run", bytecode.toString());
    assertEquals(3, result.exitCode());
    assertTrue(result.err().contains("damaged"), result.err());
  }

  @ParameterizedTest
  @CsvSource({
    "run, Missing required parameter",
    "walk, Unmatched argument",
    "run missing.grift, cannot read missing.grift: no such file",
    "run src, cannot read src: is a directory",
    "run pom.xml, cannot tell the language",
    "run a.grift --tier fast, fast is not one of auto",
    "run a.grift --semantics eager, eager is not one of lazy-d",
    "run ../examples/pay.grift --semantics set, is not for grift",
    "run a.grift --without speed, speed is not one of",
    "run ../conformance/src/test/bytecode/format-1-set.gbc --without propagate-copies, --without needs source",
    "subtype Int, takes two types",
    "run a.grift --max-steps -1, --max-steps cannot be negative",
    "run a.grift --max-depth many, --max-depth",
    "run a.grift --timeout 0, --timeout must be more than 0",
    "run a.grift --trace --tier jvm, cannot go with",
    "compile ../examples/pay.grift -o no/such/folder/a.gbc, cannot write"
  })
  void badUsageGivesExitCode2(String commandLine, String message) {
    Result result = tailcast(commandLine.split(" "));
    assertEquals(2, result.exitCode());
    assertTrue(result.err().contains(message), result.err());
  }

  @Test
  void theLanguageOptionOverridesTheExtension() throws IOException {
    assertEquals("Int : 1\n", tailcast("run", file("a.txt", "1"), "--language", "grift").out());
  }

  @Test
  void withoutSwitchesAnOptimisationOff() throws IOException {
    String program =
        file("a.grift", "(let ([f (lambda ([n : Int]) : Int n)]) (let ([g f]) (g 1)))");
    String all =
        Stream.of(Optimisation.values()).map(Object::toString).collect(Collectors.joining(","));
    Path optimised = folder.resolve("a.gbc");
    Path plain = folder.resolve("b.gbc");
    tailcast("compile", program, "-o", optimised.toString());
    tailcast("compile", program, "-o", plain.toString(), "--without", all);
    assertTrue(Files.size(optimised) < Files.size(plain));
    assertEquals(new Result(0, "Int : 1\n", ""), tailcast("run", "--without", all, program));
  }

  @Test
  void fusionCanBeSwitchedOffForBytecodeToo() {
    String file = "../conformance/src/test/bytecode/format-1-set.gbc";
    Result unfused = tailcast("run", file, "--without", "fuse-instructions");
    assertEquals(tailcast("run", file), unfused);
  }

  @Test
  void helpGoesToStdout() {
    Result result = tailcast("run", "--help");
    assertEquals(0, result.exitCode());
    assertTrue(result.out().contains("--tier"), result.out());
  }

  @Test
  void statisticsAndTraceGoToStderr() throws IOException {
    String program = file("a.grift", "(define (f n) n) (define (g [n : Int]) : Int (f n)) (g 1)");
    String statistics =
        "{\"calls\": 1, \"tailCalls\": 0, \"tailCasts\": 1, \"castsApplied\": 2,"
            + " \"compositions\": 0, \"peakDumpDepth\": 1, \"largestPendingCast\": 2,"
            + " \"compiled\": 0}\n";
    assertEquals(
        new Result(0, "Int : 1\n", statistics), tailcast("run", program, "--stats", "--json"));
    String trace = tailcast("run", program, "--trace").err().replaceAll(" +", " ");
    assertTrue(
        trace.contains(
            "f@1 return operands [1] environment [n=1] dump [halt top level@1<Int?1:18>]"),
        trace);
  }

  @Test
  void subtypeShowsWhyNot() {
    assertEquals(new Result(0, "true\n", ""), tailcast("subtype", "-1..1", "Int"));
    assertEquals(
        "false\n[0] is in List(0..9) but not in List(1..*)\n",
        tailcast("subtype", "List(0..9)", "List(1..*)").out());
  }

  @Test
  void subtypeAnswersLinesUntilABadOne() {
    Result result =
        withInput("\ufeffInt\tAny\r\n?\tInt\r\n\r\nInt\tInt |\r\n", "subtype", "--batch");
    assertEquals(3, result.exitCode());
    assertEquals("true\nfalse\n", result.out());
    assertTrue(
        result.err().startsWith("<stdin>:4:10: expected a type, found the end"), result.err());
  }

  @Test
  void anImportRunsOnceAndIsFoundBesideItsImporter() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    file("lib/base.tc", "type Digit = 0..9\nlet _ = print \"base\"\nlet id (d : Digit) = d");
    file("lib/more.tc", "import \"base.tc\"\nlet pass x = id x");
    String main =
        file(
            "main.tc",
            "import \"lib/more.tc\"\nimport \"lib/../lib/base.tc\"\nlet main = print (1 : Digit); pass 10");
    Result result = tailcast("run", main);
    assertEquals("base\n1\n", result.out());
    assertTrue(
        result.err().startsWith(folder.resolve("lib/more.tc") + ":2:17: blame: expected Digit"),
        result.err());
  }

  @Test
  void aMissingImportIsRejectedWhereItIsNamed() throws IOException {
    String main = file("main.tc", "import \"main.tc\"\nimport \"missing.tc\"");
    Result result = tailcast("check", main);
    assertEquals(3, result.exitCode());
    assertTrue(result.err().startsWith(main + ":2:8: cannot read"), result.err());
  }

  @Test
  void aWarningDoesNotStopARun() throws IOException {
    String main = file("main.tc", "let main = match 1 with | _ -> 2 | 1 -> 3");
    Result result = tailcast("run", main);
    assertEquals(0, result.exitCode());
    assertEquals("2\n", result.out());
    assertTrue(
        result.err().startsWith(main + ":1:36: warning: this arm can never match"), result.err());
  }

  @Test
  void compareMarksTheRowsThatDiffer() {
    String table = tailcast("compare", "../examples/semantics.grift").out().replaceAll(" +", " ");
    assertTrue(table.contains("\n* lazy-d blame \"down\" 6:18 "), table);
    assertTrue(table.contains("\n tdos-lazy blame \"up\" (context at fault) 5:16 "), table);
  }

  @Test
  void compareGivesEachRunTheInputAndCutsItOff() throws IOException {
    String program = file("a.grift", "(define (spin n) (spin n)) (read-int) (spin 0)");
    Result result = withInput("42", "compare", program, "--timeout", "0.5", "--json");
    assertEquals(0, result.exitCode());
    String row = "\"outcome\": \"cut off\", \"lastLine\": \"Int : 42\"";
    assertEquals(6, result.out().lines().filter(line -> line.contains(row)).count(), result.out());
  }

  @Test
  void compareReportsAProgramThatAllReject() throws IOException {
    assertEquals(3, tailcast("compare", file("a.grift", "(+ 1 #t)")).exitCode());
  }

  @ParameterizedTest
  @CsvSource({
    "lazy-d, never (safe)",
    "lazy-ud, possible",
    "tdos-lazy, possible: context",
    "tdos-eager, no theorem"
  })
  void checkSaysWhichCastsAreSafe(String semantics, String verdict) {
    String table =
        tailcast("check", "--casts", "../examples/semantics.grift", "--semantics", semantics)
            .out()
            .replaceAll(" +", " ");
    assertTrue(table.contains(":5:16 \"up\" (Int -> Int) Dyn " + verdict + "\n"), table);
  }
}
