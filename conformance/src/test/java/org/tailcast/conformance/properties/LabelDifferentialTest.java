package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.ldgv.Outcome;
import org.tailcast.conformance.ldgv.Outcome.Kind;
import org.tailcast.conformance.ldgv.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.diagnostics.Span;

/** Runs generated programs of the label-dependent calculus in every engine. */
class LabelDifferentialTest {

  @Test
  void enginesAgreeWithTheReference() {
    Seeds seeds = new Seeds(120);
    seeds.forEach(
        seed -> {
          Program program = Program.generate(seed);
          seeds.met(program.expected().kind());
          if (program.expected().kind() != Kind.OUT_OF_FUEL) {
            compare(program, " on seed " + seed + ":\n" + program.source());
          }
        });
    seeds.require(Kind.VALUE, 17);
    seeds.require(Kind.BLAME, 17);
  }

  private static void compare(Program program, String context) {
    Compiled compiled = Compiled.of(Passes.ALL, Shipped.LDGV, Semantics.LDLC, program.source());
    for (Engine engine : Engine.values()) {
      assertEquals(program.expected(), outcome(compiled.run(engine, "")), engine + context);
    }
  }

  private static Outcome outcome(Engine.Result result) {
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
