package org.tailcast.conformance.properties;

import org.tailcast.conformance.engine.Engine;

import org.tailcast.conformance.Shipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.conformance.gcl.Outcome;
import org.tailcast.conformance.gcl.Outcome.Kind;
import org.tailcast.conformance.gcl.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * Runs generated programs of the cast calculus in every engine. The properties {@code programs} and
 * {@code seed} choose how many, and the first.
 */
class SetDifferentialTest {
  private static final long FIRST = Long.getLong("seed", 0);
  private static final long COUNT = Long.getLong("programs", 600);

  @Test
  void enginesAgreeWithTheReference() {
    Map<Kind, Integer> kinds =
        forEachProgram(
            (program, context) -> {
              for (Engine engine : Engine.values()) {
                Outcome actual = run(engine, Semantics.SET, program);
                assertEquals(program.expected(), actual, engine + context);
              }
            });
    System.out.println("Outcomes of " + COUNT + " generated .gcl programs: " + kinds);
    for (Kind kind : List.of(Kind.VALUE, Kind.POSITIVE_BLAME, Kind.NEGATIVE_BLAME)) {
      assertTrue(COUNT < 200 || kinds.getOrDefault(kind, 0) > COUNT / 6, "too few of " + kind);
    }
  }

  /** The rules of the paper lose some checks and add others, so the reference cannot judge them. */
  @Test
  void enginesAgreeWithEachOtherOnTheRulesOfThePaper() {
    forEachProgram(
        (program, context) -> {
          Outcome expected = run(Engine.INTERPRETER, Semantics.SET_IFL19, program);
          for (Engine engine : List.of(Engine.JVM, Engine.MIXED)) {
            assertEquals(expected, run(engine, Semantics.SET_IFL19, program), engine + context);
          }
        });
  }

  private static Map<Kind, Integer> forEachProgram(BiConsumer<Program, String> check) {
    return LargeStack.call(
        () -> {
          Map<Kind, Integer> kinds = new EnumMap<>(Kind.class);
          for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
            Program program = Program.generate(seed);
            kinds.merge(program.expected().kind(), 1, Integer::sum);
            String context = " on seed " + seed + ":\n" + program.source();
            try {
              if (program.expected().isVerdict()) {
                check.accept(program, context);
              }
            } catch (RuntimeException thrown) {
              throw new AssertionError(thrown + context, thrown);
            }
          }
          return kinds;
        });
  }

  private static Outcome run(Engine engine, Semantics semantics, Program program) {
    Engine.Result result = engine.run(Shipped.GCL, semantics, program.source());
    Failure failure = result.failure();
    if (failure instanceof Blame blame) {
      // Under the rules of the paper no side is at fault; that counts as negative here.
      Span span = blame.label().span();
      Kind kind = blame.fault() == Blame.Fault.VALUE ? Kind.POSITIVE_BLAME : Kind.NEGATIVE_BLAME;
      return new Outcome(kind, result.output(), span.line() + ":" + span.column());
    }
    if (failure != null && !(failure instanceof RunError)) {
      throw failure;
    }
    return new Outcome(failure == null ? Kind.VALUE : Kind.ERROR, result.output(), "");
  }
}
