package org.tailcast.conformance.tiers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** What moves to the JVM tier and what stays, and that a program cannot tell. */
class TiersTest {
  private static int compiledByDefault(String program) {
    return Engine.run(Engine.compile(program), "", Settings.of(Tier.AUTO)).statistics().compiled();
  }

  @Test
  void onlyHotCodeIsCompiledByDefault() {
    assertEquals(0, compiledByDefault("(repeat (i 0 10) (a 0) (+ a i))"));
    assertEquals(1, compiledByDefault("(repeat (i 0 100000) (a 0) (+ a i))"));
    assertEquals(1, compiledByDefault("(define (f n) (if (= n 0) n (f (- n 1)))) (f 100000)"));
  }

  @Test
  void aHotFunctionDoesNotDragInEveryColdClosureThatItCalls() {
    StringBuilder program = new StringBuilder("(define (call f x) (f x)) (define (f0 x) x)");
    for (int i = 1; i <= 2000; i++) {
      program.append("(define (f%d x) (call f%d (+ x 1)))".formatted(i, i - 1));
    }
    Engine.Result result =
        Engine.run(Engine.compile(program + "(: (f2000 0) Int)"), "", Settings.of(Tier.AUTO));
    assertEquals("Int : 2000\n", result.output());
    assertTrue(result.statistics().compiled() < 400, "compiled " + result.statistics().compiled());
  }

  @Test
  void theInterpreterTierCompilesNothing() {
    assertEquals(0, Engine.INTERPRETER.count("(repeat (i 0 100000) (a 0) (+ a i))").compiled());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void tailCallsThroughAFunctionTooLargeToCompileTakeNoSpace(Engine engine) {
    String filler = "(if (< n 0) (print-int (* n 12345)) ())".repeat(600);
    String program =
        "(define (large [n : Int] k) : Int (if (< n 0) (begin %s 0) (k n large)))".formatted(filler)
            + "(define (small [n : Int] k) (if (= n 0) 7 (large (- n 1) small)))"
            + "(small 300000 small)";
    assertEquals("Dynamic : ?\n", engine.run(program, "").output());
    Statistics statistics = engine.count(program);
    assertEquals(1, statistics.peakDumpDepth());
    assertTrue(statistics.compiled() <= 2, "the large function stays interpreted");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aLargeCycleOfTailCallsTakesNoSpace(Engine engine) {
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      program.append(
          "(define (f%d [n : Int]) : Int (if (= n 0) %d (f%d (- n 1))))"
              .formatted(i, i, (i + 1) % 100));
    }
    assertEquals("Int : 42\n", engine.run(program + "(f0 1000042)", "").output());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFunctionMayHaveMoreParametersThanAJvmMethod(Engine engine) {
    String names = IntStream.range(0, 300).mapToObj(i -> " x" + i).collect(Collectors.joining());
    String program =
        "(define (wide%s) : Int (- x299 x1))".formatted(names)
            + "(define (call f) : Int (f%s))".formatted(names.replace("x", ""))
            + "(repeat (i 0 10) (a 0) (+ a (call wide)))";
    assertEquals("Int : 2980\n", engine.run(program, "").output());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFailureHasTheSameCallStackInEveryTier(Engine engine) {
    String program =
        """
        (define (divide [n : Int]) : Int (%/ 1 n))
        (define (pass [n : Int]) : Int (divide n))
        (define (down [n : Int]) : Int (+ (pass n) (down (- n 1))))
        (down 3)
        """;
    List<String> sites =
        engine.run(program, "").failure().callStack().stream()
            .map(site -> site.function() + " " + site.span().line() + ":" + site.span().column())
            .toList();
    assertEquals(
        List.of("divide 1:34", "down 3:35", "down 3:44", "down 3:44", "down 3:44", "top level 4:1"),
        sites);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aShortFunctionThatFailsIsOnTheCallStack(Engine engine) {
    String program = "(define (divide [n : Int]) : Int (%/ 1 n))\n(+ 1 (divide 0))";
    assertEquals(
        List.of("divide", "top level"),
        engine.run(program, "").failure().callStack().stream()
            .map(site -> site.function())
            .toList());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void timeReportsSecondsAndGivesTheValue(Engine engine) {
    String output = engine.run("(time 5)", "").output();
    assertTrue(output.matches("time \\(sec\\): \\d+\\.\\d{6}\nInt : 5\n"), output);
  }

  @Test
  void nestingIsBoundedByAStatedLimit() {
    String deep = "(+ 1 ".repeat(20_000) + "0" + ")".repeat(20_000);
    assertEquals("Int : 20000\n", Engine.JVM.run(deep, "").output());
    Failure failure = Engine.JVM.run("(".repeat(60_000), "").failure();
    assertEquals("nested more than 50000 deep", failure.getMessage());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void literalsOfAnyWidthAreBuiltInOrder(Engine engine) {
    String items = IntStream.range(0, 250).mapToObj(i -> "" + i).collect(Collectors.joining(", "));
    String fields = items.replaceAll("\\d+", "f$0 = $0");
    String program =
        "let a = [|%s|]  let r = {%s}  let main = (a, r.f0, r.f120, r.f99)"
            .formatted(items, fields);
    assertEquals(
        "([|" + items + "|], 0, 120, 99)\n",
        engine.run(Shipped.TC, Semantics.SET, program).output());
  }
}
