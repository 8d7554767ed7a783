package org.tailcast.conformance.properties;

import org.tailcast.conformance.engine.Engine;

import org.tailcast.conformance.Shipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.conformance.ldgv.Outcome;
import org.tailcast.conformance.ldgv.Outcome.Kind;
import org.tailcast.conformance.ldgv.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * Runs generated programs of the label-dependent calculus in every engine. The properties {@code
 * programs} and {@code seed} choose how many, and the first.
 */
class LabelDifferentialTest {
  private static final long FIRST = Long.getLong("seed", 0);
  private static final long COUNT = Long.getLong("programs", 120);

  @Test
  void enginesAgreeWithTheReference() {
    Map<Kind, Integer> kinds = LargeStack.call(LabelDifferentialTest::compareAll);
    System.out.println("Outcomes of " + COUNT + " generated .ldgv programs: " + kinds);
    for (Kind kind : List.of(Kind.VALUE, Kind.BLAME)) {
      assertTrue(COUNT < 100 || kinds.getOrDefault(kind, 0) > COUNT / 6, "too few of " + kind);
    }
  }

  private static Map<Kind, Integer> compareAll() {
    Map<Kind, Integer> kinds = new EnumMap<>(Kind.class);
    for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
      Program program = Program.generate(seed);
      kinds.merge(program.expected().kind(), 1, Integer::sum);
      if (program.expected().kind() != Kind.OUT_OF_FUEL) {
        compare(program, " on seed " + seed + ":\n" + program.source());
      }
    }
    return kinds;
  }

  private static void compare(Program program, String context) {
    for (Engine engine : Engine.values()) {
      try {
        assertEquals(program.expected(), run(engine, program), engine + context);
      } catch (RuntimeException thrown) {
        throw new AssertionError(thrown + " in " + engine + context, thrown);
      }
    }
  }

  private static Outcome run(Engine engine, Program program) {
    Engine.Result result = engine.run(Shipped.LDGV, Semantics.LDLC, program.source());
    Failure failure = result.failure();
    if (failure instanceof Blame blame) {
      Span span = blame.label().span();
      return new Outcome(Kind.BLAME, result.output(), span.line() + ":" + span.column());
    }
    if (failure != null && !(failure instanceof RunError)) {
      throw failure;
    }
    return new Outcome(failure == null ? Kind.VALUE : Kind.ERROR, result.output(), "");
  }
}
