package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code tailcast reduce} as a user meets it. */
class ReduceTest {
  @TempDir private Path folder;

  private Result reduce(String program, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("reduce"));
    arguments.add(Files.writeString(folder.resolve("term.grift"), program).toString());
    arguments.addAll(List.of(options));
    return tailcast(arguments.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tdos-lazy", "tdos-eager"})
  void thePageShowsWhatTheExamplePrints(String semantics) throws IOException {
    Result result = tailcast("reduce", "--semantics", semantics, "../examples/grift/reduce.grift");
    assertEquals(4, result.exitCode());
    String shown = result.out() + result.err().replace("../", "");
    assertTrue(Files.readString(Path.of("../docs/research/reduce.md")).contains(shown), shown);
  }

  @ParameterizedTest
  @CsvSource({
    "(+ 1 (ann 2 Dyn)), Int : 3",
    "(+ 9223372036854775807 1), Int : -9223372036854775808",
    "(tuple-proj (tuple 1 #f) 1), Bool : #f",
    "((lambda (x) x) 1), Dynamic : ?",
    "(lambda (x) x), Function : ?",
    "(tuple 1 2), Tuple : ?"
  })
  void itEndsWithTheResultLine(String program, String line) throws IOException {
    for (String semantics : List.of("tdos-lazy", "tdos-eager")) {
      Result result = reduce(program, "--semantics", semantics);
      assertEquals(0, result.exitCode(), result.err());
      assertTrue(result.out().endsWith("\n" + line + "\n"), result.out());
    }
  }

  @Test
  void onlyTheEagerCalculusBlamesAFunctionThatIsNeverCalled() throws IOException {
    String program = "(ann (ann (lambda ([x : Int]) x) Dyn \"a\") (Bool -> Bool) \"b\")";
    assertEquals(0, reduce(program).exitCode());
    Result eager = reduce(program, "--semantics", "tdos-eager");
    assertEquals(4, eager.exitCode());
    assertTrue(eager.err().contains(": blame: expected (Bool -> Bool)"), eager.err());
  }

  @ParameterizedTest
  @CsvSource({
    "(+ 1 (if #t 1 2)), 1:6: this form is outside",
    "(* 1 2), 1:1: this form is outside",
    "(define x 1), 1:1: define is outside",
    "(lambda (x y) x), 1:1: this lambda is outside",
    "((lambda (x) x)), 1:1: this call is outside",
    "(tuple 1 2 3), 1:1: this tuple is outside",
    "(tuple-proj (ann 1 Dyn) 2), 1:1: field 2 is outside",
    "(ann 1.5 Dyn), 1:6: the type Float is outside",
    "(ann 1 (Rec X (Int -> X))), 1:1: a recursive type is outside",
    "1 2, 1:3: reduce takes one expression",
    "'', the file has none",
    "(+ 1 #t), 1:6: type error"
  })
  void refusalsSayWhere(String program, String message) throws IOException {
    Result result = reduce(program);
    assertEquals(3, result.exitCode());
    assertEquals("", result.out());
    assertTrue(result.err().contains(message), result.err());
  }

  @Test
  void otherLanguagesAreRefused() {
    assertEquals(3, tailcast("reduce", "../examples/gcl/odd-even.gcl").exitCode());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--semantics=lazy-d", "--language=gcl", "--max-steps=-1", "--max-steps=x"})
  void badOptionsAreUsageErrors(String option) throws IOException {
    assertEquals(2, reduce("1", option).exitCode());
  }

  @Test
  void theLimitCountsSteps() throws IOException {
    assertEquals(0, reduce("(+ 1 2)", "--max-steps=2").exitCode());
    assertEquals(5, reduce("(+ 1 2)", "--max-steps=1").exitCode());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tdos-lazy", "tdos-eager"})
  void anEndlessTermThatKeepsDoublingStopsInShortLines(String semantics) throws IOException {
    String half = "(lambda (f) (lambda (x) ((f f) (tuple x x))))";
    Result result = reduce("((" + half + " " + half + ") 1)", "--semantics", semantics);
    assertEquals(5, result.exitCode(), result.err());
    assertEquals(10_001, result.out().lines().count());
    assertTrue(result.out().lines().allMatch(line -> line.length() < 3000));
  }

  @Test
  void labelsStayText() throws IOException {
    Result result = reduce("((ann (lambda ([x : Int]) x) Dyn \"\\e[2J\\n|#\") #t)");
    assertEquals(4, result.exitCode());
    assertFalse((result.out() + result.err()).contains("\u001b"));
    assertTrue(result.out().contains("#|-\"\\u001B[2J\\n\\x7c#\"|#"), result.out());
  }
}
