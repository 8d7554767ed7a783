package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.gcl.Outcome;
import org.tailcast.conformance.gcl.Outcome.Kind;
import org.tailcast.conformance.gcl.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.diagnostics.Span;

/** Runs generated programs of the cast calculus in every engine. */
class SetDifferentialTest {

  private final Seeds seeds = new Seeds(600);

  @Test
  void enginesAgreeWithTheReference() {
    seeds.forEach(
        seed -> {
          Program program = Program.generate(seed);
          seeds.met(program.expected().kind());
          if (program.expected().isVerdict()) {
            Compiled compiled =
                Compiled.of(Passes.ALL, Shipped.GCL, Semantics.SET, program.source());
            for (Engine engine : Engine.values()) {
              assertEquals(program.expected(), run(engine, compiled), where(engine, seed, program));
            }
          }
        });
    for (Kind kind : List.of(Kind.VALUE, Kind.POSITIVE_BLAME, Kind.NEGATIVE_BLAME)) {
      seeds.require(kind, 17);
    }
  }

  /** The rules of the paper lose some checks and add others, so the reference cannot judge them. */
  @Test
  void enginesAgreeWithEachOtherOnTheRulesOfThePaper() {
    seeds.forEach(
        seed -> {
          Program program = Program.generate(seed);
          if (program.expected().isVerdict()) {
            Compiled compiled =
                Compiled.of(Passes.ALL, Shipped.GCL, Semantics.SET_IFL19, program.source());
            Outcome expected = run(Engine.INTERPRETER, compiled);
            seeds.met(expected.kind());
            for (Engine engine : List.of(Engine.JVM, Engine.MIXED)) {
              assertEquals(expected, run(engine, compiled), where(engine, seed, program));
            }
          }
        });
    seeds.require(Kind.VALUE, 17);
    seeds.require(Kind.NEGATIVE_BLAME, 17);
  }

  private static String where(Engine engine, long seed, Program program) {
    return engine + " on seed " + seed + ":\n" + program.source();
  }

  private static Outcome run(Engine engine, Compiled compiled) {
    Engine.Result result = compiled.run(engine, "");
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
